aslgen 1

// Eight registers from an even one up, moved to or from a device as one aligned block of 64 bytes.

library
  accessor EightRegisters(t : integer) <=> block : bits(512)
  begin
      getter
          var gathered : bits(512);
          for i = 0 to 7 do gathered[i*:64] = X{64}(t + i); end;
          return gathered;
      end;
      setter
          for i = 0 to 7 do X{64}(t + i) = block[i*:64]; end;
      end;
  end;

class
  bits 11111000001 Rs:5 1 opc:3 00 Rn:5 Rt:5
  <Xs> x Rs
  decode
    if Rt[0] == '1' || UInt(Rt) > 22 then Undefined(); end;
    let access = ScalarAccess('0', opc == '101', FALSE, Rn != '11111');

  class where Rs=11111
    features FEAT_LS64
    decode
      Needs(FEAT_LS64);

    page ld64b where opc=101: LD64B
      summary Load 64 bytes at once.
      encoding LD64B_64L_memop: LD64B <Xt>, [<Xn|SP>{, #0}]
      operation
        CheckLDST64BEnabled();
        EightRegisters(UInt(Rt)) = MemLoad64B(CheckedBase(UInt(Rn)), access);
    page st64b where opc=001: ST64B
      summary Store 64 bytes at once.
      encoding ST64B_64L_memop: ST64B <Xt>, [<Xn|SP>{, #0}]
      operation
        CheckLDST64BEnabled();
        MemStore64B(CheckedBase(UInt(Rn)), EightRegisters(UInt(Rt)), access);

  page st64bv where opc=011: ST64BV
    summary Store 64 bytes at once, and get the device's answer.
    features FEAT_LS64_V
    encoding ST64BV_64_memop: ST64BV <Xs>, <Xt>, [<Xn|SP>]
    decode
      Needs(FEAT_LS64_V);
    operation
      CheckST64BVEnabled();
      X{64}(UInt(Rs)) = MemStore64BWithRet(CheckedBase(UInt(Rn)), EightRegisters(UInt(Rt)), access);
  page st64bv0 where opc=010: ST64BV0
    summary Store 64 bytes, of which the kernel gives the first four, and get the device's answer.
    features FEAT_LS64_ACCDATA
    encoding ST64BV0_64_memop: ST64BV0 <Xs>, <Xt>, [<Xn|SP>]
    decode
      Needs(FEAT_LS64_ACCDATA);
    operation
      CheckST64BV0Enabled();
      var block = EightRegisters(UInt(Rt));
      block[31:0] = KernelRegister("ACCDATA_EL1")[31:0];
      X{64}(UInt(Rs)) = MemStore64BWithRet(CheckedBase(UInt(Rn)), block, access);
