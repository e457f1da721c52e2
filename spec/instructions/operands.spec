aslgen 1

// Operands that mean the same on most pages. Specs layered over this one have them too.
shared
  <Wd> w Rd
  <Wn> w Rn
  <Wm> w Rm
  <Wt> w Rt
  <Xd> x Rd
  <Xn> x Rn
  <Xm> x Rm
  <Xt> x Rt
  <Wd|WSP> w|sp Rd
  <Wn|WSP> w|sp Rn
  <Xd|SP> x|sp Rd
  <Xn|SP> x|sp Rn
  <n> r Rn
  <m> r Rm
  <cond> condition cond

  <Bt> b Rt
  <Ht> h Rt
  <St> s Rt
  <Dt> d Rt
  <Qt> q Rt
  <Dd> d Rd
  <Dn> d Rn
  <Vd> v Rd
  <Vn> v Rn
  <Vm> v Rm

  <Zd> z Zd
  <Zn> z Zn
  <Zm> z Zm
  <Zt> z Zt
  <Pd> p Pd
  <Pg> p Pg
