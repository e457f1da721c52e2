aslgen 1

// Reversing, counting and checksumming the bits of a register.

class
  bits sf 1011010110 00000 0000 opc:2 Rn:5 Rd:5
  decode
    let width = 32 << UInt(sf);
  operation
    X{width}(UInt(Rd)) = Mirrored{width}(X{width}(UInt(Rn)), 8, 8 << UInt(opc));

  page rev16_int where opc=01: REV16
    summary Swap the bytes of each halfword.
    encoding REV16_32_dp_1src where sf=0: REV16 <Wd>, <Wn>
    encoding REV16_64_dp_1src where sf=1: REV16 <Xd>, <Xn>
  page rev32_int where opc=10: REV32
    summary Reverse the bytes of each word.
    encoding REV32_64_dp_1src where sf=1: REV32 <Xd>, <Xn>
  page rev: REV
    summary Reverse the bytes of a register.
    encoding REV_32_dp_1src where sf=0 opc=10: REV <Wd>, <Wn>
    encoding REV_64_dp_1src where sf=1 opc=11: REV <Xd>, <Xn>
  page rbit_int where opc=00: RBIT
    summary Reverse the bits of a register.
    encoding RBIT_32_dp_1src where sf=0: RBIT <Wd>, <Wn>
    encoding RBIT_64_dp_1src where sf=1: RBIT <Xd>, <Xn>
    operation
      X{width}(UInt(Rd)) = Mirrored{width}(X{width}(UInt(Rn)), 1, width);

class
  bits sf 1011010110 00000 00010 op Rn:5 Rd:5
  decode
    let width = 32 << UInt(sf);
  operation
    let value = X{width}(UInt(Rn));
    let count = if op == '1' then CountLeadingSignBits(value) else CountLeadingZeroBits(value);
    X{width}(UInt(Rd)) = count[width-1:0];

  page clz_int where op=0: CLZ
    summary Count the zeros above the highest set bit.
    encoding CLZ_32_dp_1src where sf=0: CLZ <Wd>, <Wn>
    encoding CLZ_64_dp_1src where sf=1: CLZ <Xd>, <Xn>
  page cls_int where op=1: CLS
    summary Count the bits below the sign bit that repeat it.
    encoding CLS_32_dp_1src where sf=0: CLS <Wd>, <Wn>
    encoding CLS_64_dp_1src where sf=1: CLS <Xd>, <Xn>

class
  features FEAT_CSSC
  bits sf 1011010110 00000 00011 op Rn:5 Rd:5
  decode
    Needs(FEAT_CSSC);
    let width = 32 << UInt(sf);
  operation
    let value = X{width}(UInt(Rn));
    let count = if op == '1' then BitCount(value) else LowestSetBit(value);
    X{width}(UInt(Rd)) = count[width-1:0];

  page ctz where op=0: CTZ
    summary Count the zeros below the lowest set bit.
    encoding CTZ_32_dp_1src where sf=0: CTZ <Wd>, <Wn>
    encoding CTZ_64_dp_1src where sf=1: CTZ <Xd>, <Xn>
  page cnt where op=1: CNT
    summary Count the set bits.
    encoding CNT_32_dp_1src where sf=0: CNT <Wd>, <Wn>
    encoding CNT_64_dp_1src where sf=1: CNT <Xd>, <Xn>

// The usual bit-at-a-time checksum, lowest bit first, with the polynomial reflected.
class
  features FEAT_CRC32
  bits sf 0011010110 Rm:5 010 C sz:2 Rn:5 Rd:5
  decode
    Needs(FEAT_CRC32);
    let width = 8 << UInt(sz);
    let polynomial = (if C == '1' then 0x82F6_3B78 else 0xEDB8_8320)[31:0];
  operation
    let message = X{width}(UInt(Rm));
    var checksum = X{32}(UInt(Rn));
    for i = 0 to width - 1 do
        let divides = checksum[0] != message[i];
        checksum = LSR(checksum, 1);
        if divides then checksum = checksum XOR polynomial; end;
    end;
    X{32}(UInt(Rd)) = checksum;

  page crc32 where C=0: CRC32B, CRC32H, CRC32W, CRC32X
    summary Add one to eight bytes to a CRC-32 checksum.
    encoding CRC32B_32C_dp_2src where sf=0 sz=00: CRC32B <Wd>, <Wn>, <Wm>
    encoding CRC32H_32C_dp_2src where sf=0 sz=01: CRC32H <Wd>, <Wn>, <Wm>
    encoding CRC32W_32C_dp_2src where sf=0 sz=10: CRC32W <Wd>, <Wn>, <Wm>
    encoding CRC32X_64C_dp_2src where sf=1 sz=11: CRC32X <Wd>, <Wn>, <Xm>
  page crc32c where C=1: CRC32CB, CRC32CH, CRC32CW, CRC32CX
    summary Add one to eight bytes to a CRC-32C checksum.
    encoding CRC32CB_32C_dp_2src where sf=0 sz=00: CRC32CB <Wd>, <Wn>, <Wm>
    encoding CRC32CH_32C_dp_2src where sf=0 sz=01: CRC32CH <Wd>, <Wn>, <Wm>
    encoding CRC32CW_32C_dp_2src where sf=0 sz=10: CRC32CW <Wd>, <Wn>, <Wm>
    encoding CRC32CX_64C_dp_2src where sf=1 sz=11: CRC32CX <Wd>, <Wn>, <Xm>
