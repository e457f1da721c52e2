aslgen 1

// Operands that mean the same on most pages of SVE.
shared
  <Za> z Za
  <Zda> z Zda
  <Zdn> z Zdn
  <Zt2> z (UInt(Zt) + 1) MOD 32
  <Zt3> z (UInt(Zt) + 2) MOD 32
  <Zt4> z (UInt(Zt) + 3) MOD 32
  <Pm> p Pm
  <Pn> p Pn
  <Pv> p Pv
  <pattern> table pattern {
    00000 POW2, 00001 VL1, 00010 VL2, 00011 VL3, 00100 VL4, 00101 VL5, 00110 VL6, 00111 VL7,
    01000 VL8, 01001 VL16, 01010 VL32, 01011 VL64, 01100 VL128, 01101 VL256, 11101 MUL4, 11110 MUL3,
    11111 ALL, xxxxx # = pattern } default ALL
