aslgen 1

// Read-check-write: atomics on a descriptor of a translation table, which store only a change that
// the kernel's mask allows. `S` consults a second mask too. The flags are 0010 after a store; N
// says that a comparison failed, Z that the first mask forbade it, and no C that the second did.

<Xs> x Rs

library
  func DescriptorChange(op : bits(2)) => MemAtomicOp
  begin
      return if op == '10' then MemAtomicOp_SWP else AtomicKind('00' :: op);
  end;

  // An instruction exists only while descriptors have its width.
  func UpdateDescriptor{width}(kind : MemAtomicOp, S : bit, n : integer, expected : bits(width),
                               operand : bits(width)) => bits(width)
  begin
      if IsD128Enabled(PSTATE.EL) != (width == 128) then Undefined(); end;
      var access = AtomicAccess(kind, n);
      access.rcws = S == '1';
      let (flags, old) = MemAtomicRCW{width}(CheckedBase(n), expected, operand, access);
      PSTATE.[N,Z,C,V] = flags;
      return old;
  end;

  // In a mask, one bit stands for all of the output address. No mask frees the valid bit, nor some
  // fields of a wide descriptor.
  func LockedDescriptorBits{width}(mask : bits(128)) => bits(width)
  begin
      let narrow = mask[127:50] :: Replicate{32}(mask[17]) :: mask[17:1] :: '0';
      let wide = ((mask[127:56] :: Replicate{39}(mask[16]) :: mask[16:0]) AND
                  NOT 0x6180_0FE0_07FF_FFFF_FF00_0000_0000_0003[127:0]);
      return NOT (if width == 64 then narrow else wide)[width-1:0];
  end;

  // The platform asks this for the flags. Bit 0 makes a descriptor valid, and `guard` protects it.
  func RCWCheck{N}(old : bits(N), new : bits(N), soft : boolean) => bits(4)
  begin
      let changes = old XOR new;
      let guard = if N == 64 then 52 else 114;
      let guarding = ProtectionEnabled(PSTATE.EL);
      let guarded = guarding && old[guard] == '1';

      var first, second : bits(N);
      if guarded && old[0] == '1' then first = LockedDescriptorBits{N}(RCWMASK_EL1()); end;
      if guarded then first[0] = '1'; end;
      if guarding then first[guard] = '1'; end;

      if soft && old[0] == '1' then
          second = LockedDescriptorBits{N}(RCWSMASK_EL1());
          if guarding || N == 128 then second[guard] = '1'; end;
      elsif soft && !guarded then
          second[0] = '1';
      end;
      return '0' :: (NOT IsZeroBit(changes AND first)) :: IsZeroBit(changes AND second) :: '0';
  end;

class
  features FEAT_THE
  bits 0 S 111000 A R 1 Rs:5 10 op:2 00 Rn:5 Rt:5
  decode
    Needs(FEAT_THE);
  operation
    X{64}(UInt(Rt)) =
        UpdateDescriptor{64}(DescriptorChange(op), S, UInt(Rn), Zeros{64}, X{64}(UInt(Rs)));

  page rcwclr where op=01 S=0: RCWCLR
    summary Clear bits of a 64-bit descriptor.
    encoding RCWCLR_64_memop where A=0 R=0: RCWCLR <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWCLRA_64_memop where A=1 R=0: RCWCLRA <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWCLRL_64_memop where A=0 R=1: RCWCLRL <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWCLRAL_64_memop where A=1 R=1: RCWCLRAL <Xs>, <Xt>, [<Xn|SP>]
  page rcwsclr where op=01 S=1: RCWSCLR
    summary Clear bits of a 64-bit descriptor, under both masks.
    encoding RCWSCLR_64_memop where A=0 R=0: RCWSCLR <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSCLRA_64_memop where A=1 R=0: RCWSCLRA <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSCLRL_64_memop where A=0 R=1: RCWSCLRL <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSCLRAL_64_memop where A=1 R=1: RCWSCLRAL <Xs>, <Xt>, [<Xn|SP>]
  page rcwswp where op=10 S=0: RCWSWP
    summary Exchange a 64-bit descriptor.
    encoding RCWSWP_64_memop where A=0 R=0: RCWSWP <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSWPA_64_memop where A=1 R=0: RCWSWPA <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSWPL_64_memop where A=0 R=1: RCWSWPL <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSWPAL_64_memop where A=1 R=1: RCWSWPAL <Xs>, <Xt>, [<Xn|SP>]
  page rcwsswp where op=10 S=1: RCWSSWP
    summary Exchange a 64-bit descriptor, under both masks.
    encoding RCWSSWP_64_memop where A=0 R=0: RCWSSWP <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSSWPA_64_memop where A=1 R=0: RCWSSWPA <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSSWPL_64_memop where A=0 R=1: RCWSSWPL <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSSWPAL_64_memop where A=1 R=1: RCWSSWPAL <Xs>, <Xt>, [<Xn|SP>]
  page rcwset where op=11 S=0: RCWSET
    summary Set bits of a 64-bit descriptor.
    encoding RCWSET_64_memop where A=0 R=0: RCWSET <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSETA_64_memop where A=1 R=0: RCWSETA <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSETL_64_memop where A=0 R=1: RCWSETL <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSETAL_64_memop where A=1 R=1: RCWSETAL <Xs>, <Xt>, [<Xn|SP>]
  page rcwsset where op=11 S=1: RCWSSET
    summary Set bits of a 64-bit descriptor, under both masks.
    encoding RCWSSET_64_memop where A=0 R=0: RCWSSET <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSSETA_64_memop where A=1 R=0: RCWSSETA <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSSETL_64_memop where A=0 R=1: RCWSSETL <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSSETAL_64_memop where A=1 R=1: RCWSSETAL <Xs>, <Xt>, [<Xn|SP>]

class
  features FEAT_THE
  bits 0 S 011001 A R 1 Rs:5 000010 Rn:5 Rt:5
  decode
    Needs(FEAT_THE);
  operation
    X{64}(UInt(Rs)) =
        UpdateDescriptor{64}(MemAtomicOp_CAS, S, UInt(Rn), X{64}(UInt(Rs)), X{64}(UInt(Rt)));

  page rcwcas where S=0: RCWCAS
    summary Replace a 64-bit descriptor that is as expected.
    encoding RCWCAS_C64_rcwcomswap where A=0 R=0: RCWCAS <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWCASA_C64_rcwcomswap where A=1 R=0: RCWCASA <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWCASL_C64_rcwcomswap where A=0 R=1: RCWCASL <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWCASAL_C64_rcwcomswap where A=1 R=1: RCWCASAL <Xs>, <Xt>, [<Xn|SP>]
  page rcwscas where S=1: RCWSCAS
    summary Replace a 64-bit descriptor that is as expected, under both masks.
    encoding RCWSCAS_C64_rcwcomswap where A=0 R=0: RCWSCAS <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSCASA_C64_rcwcomswap where A=1 R=0: RCWSCASA <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSCASL_C64_rcwcomswap where A=0 R=1: RCWSCASL <Xs>, <Xt>, [<Xn|SP>]
    encoding RCWSCASAL_C64_rcwcomswap where A=1 R=1: RCWSCASAL <Xs>, <Xt>, [<Xn|SP>]

class
  features FEAT_D128 && FEAT_THE
  bits 0 S 011001 A R 1 Rt2:5 10 op:2 00 Rn:5 Rt:5
  <Xt2> x Rt2
  decode
    Needs(FEAT_D128);
    Needs(FEAT_THE);
    if Rt == '11111' || Rt2 == '11111' then Undefined(); end;
    let clash = OnOverlap(Rt == Rt2, Unpredictable_LSE128OVERLAP);
  operation
    let operand = GeneralPair{128}(UInt(Rt), UInt(Rt2));
    let old = UpdateDescriptor{128}(DescriptorChange(op), S, UInt(Rn), Zeros{128}, operand);
    GeneralPair{128}(UInt(Rt), UInt(Rt2)) = UnlessUnknown{128}(old, clash);

  page rcwclrp where op=01 S=0: RCWCLRP
    summary Clear bits of a 128-bit descriptor.
    encoding RCWCLRP_128_memop_128 where A=0 R=0: RCWCLRP <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWCLRPA_128_memop_128 where A=1 R=0: RCWCLRPA <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWCLRPL_128_memop_128 where A=0 R=1: RCWCLRPL <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWCLRPAL_128_memop_128 where A=1 R=1: RCWCLRPAL <Xt>, <Xt2>, [<Xn|SP>]
  page rcwsclrp where op=01 S=1: RCWSCLRP
    summary Clear bits of a 128-bit descriptor, under both masks.
    encoding RCWSCLRP_128_memop_128 where A=0 R=0: RCWSCLRP <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSCLRPA_128_memop_128 where A=1 R=0: RCWSCLRPA <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSCLRPL_128_memop_128 where A=0 R=1: RCWSCLRPL <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSCLRPAL_128_memop_128 where A=1 R=1: RCWSCLRPAL <Xt>, <Xt2>, [<Xn|SP>]
  page rcwswpp where op=10 S=0: RCWSWPP
    summary Exchange a 128-bit descriptor.
    encoding RCWSWPP_128_memop_128 where A=0 R=0: RCWSWPP <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSWPPA_128_memop_128 where A=1 R=0: RCWSWPPA <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSWPPL_128_memop_128 where A=0 R=1: RCWSWPPL <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSWPPAL_128_memop_128 where A=1 R=1: RCWSWPPAL <Xt>, <Xt2>, [<Xn|SP>]
  page rcwsswpp where op=10 S=1: RCWSSWPP
    summary Exchange a 128-bit descriptor, under both masks.
    encoding RCWSSWPP_128_memop_128 where A=0 R=0: RCWSSWPP <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSSWPPA_128_memop_128 where A=1 R=0: RCWSSWPPA <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSSWPPL_128_memop_128 where A=0 R=1: RCWSSWPPL <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSSWPPAL_128_memop_128 where A=1 R=1: RCWSSWPPAL <Xt>, <Xt2>, [<Xn|SP>]
  page rcwsetp where op=11 S=0: RCWSETP
    summary Set bits of a 128-bit descriptor.
    encoding RCWSETP_128_memop_128 where A=0 R=0: RCWSETP <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSETPA_128_memop_128 where A=1 R=0: RCWSETPA <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSETPL_128_memop_128 where A=0 R=1: RCWSETPL <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSETPAL_128_memop_128 where A=1 R=1: RCWSETPAL <Xt>, <Xt2>, [<Xn|SP>]
  page rcwssetp where op=11 S=1: RCWSSETP
    summary Set bits of a 128-bit descriptor, under both masks.
    encoding RCWSSETP_128_memop_128 where A=0 R=0: RCWSSETP <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSSETPA_128_memop_128 where A=1 R=0: RCWSSETPA <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSSETPL_128_memop_128 where A=0 R=1: RCWSSETPL <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSSETPAL_128_memop_128 where A=1 R=1: RCWSSETPAL <Xt>, <Xt2>, [<Xn|SP>]

class
  features FEAT_D128 && FEAT_THE
  bits 0 S 011001 A R 1 Rs:5 000011 Rn:5 Rt:5
  <Xs2> x UInt(Rs) + 1
  <Xt2> x UInt(Rt) + 1
  decode
    Needs(FEAT_D128);
    Needs(FEAT_THE);
    if Rs[0] == '1' || Rt[0] == '1' then Undefined(); end;
    let (s, t) = (UInt(Rs), UInt(Rt));
  operation
    let (expected, wanted) = (GeneralPair{128}(s, s + 1), GeneralPair{128}(t, t + 1));
    GeneralPair{128}(s, s + 1) =
        UpdateDescriptor{128}(MemAtomicOp_CAS, S, UInt(Rn), expected, wanted);

  page rcwcasp where S=0: RCWCASP
    summary Replace a 128-bit descriptor that is as expected.
    encoding RCWCASP_C64_rcwcomswappr where A=0 R=0: RCWCASP <Xs>, <Xs2>, <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWCASPA_C64_rcwcomswappr where A=1 R=0: RCWCASPA <Xs>, <Xs2>, <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWCASPL_C64_rcwcomswappr where A=0 R=1: RCWCASPL <Xs>, <Xs2>, <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWCASPAL_C64_rcwcomswappr where A=1 R=1: RCWCASPAL <Xs>, <Xs2>, <Xt>, <Xt2>, [<Xn|SP>]
  page rcwscasp where S=1: RCWSCASP
    summary Replace a 128-bit descriptor that is as expected, under both masks.
    encoding RCWSCASP_C64_rcwcomswappr where A=0 R=0: RCWSCASP <Xs>, <Xs2>, <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSCASPA_C64_rcwcomswappr where A=1 R=0: RCWSCASPA <Xs>, <Xs2>, <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSCASPL_C64_rcwcomswappr where A=0 R=1: RCWSCASPL <Xs>, <Xs2>, <Xt>, <Xt2>, [<Xn|SP>]
    encoding RCWSCASPAL_C64_rcwcomswappr where A=1 R=1
      syntax RCWSCASPAL <Xs>, <Xs2>, <Xt>, <Xt2>, [<Xn|SP>]
