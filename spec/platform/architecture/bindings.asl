// The files of this folder are never executed. `effects` compiles pages over them, in place of the
// parts of the platform that settle what the architecture leaves open.
// generator/emit/effects/platform.ts gives the meaning of each binding here.

readonly func Cpu_anyValue() => bits(64);
func Cpu_use{N}(value : bits(N));

readonly func Cpu_readSystem(name : string) => bits(64);
func Cpu_writeSystem{N}(name : string, value : bits(N));

// Accesses whose size the word does not give.
func Cpu_readMemory(address : bits(64));
func Cpu_writeMemory(address : bits(64));
func Cpu_readControlStack();
func Cpu_writeControlStack();

func Cpu_call(target : bits(64));
func Cpu_return(target : bits(64));
noreturn func Cpu_exception();
