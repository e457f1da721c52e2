aslgen 1

// Registers that mean the same on most pages of SVE.
shared
  <Za> z Za
  <Zda> z Zda
  <Zdn> z Zdn
  <Pm> p Pm
  <Pn> p Pn
