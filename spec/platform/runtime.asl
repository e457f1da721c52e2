// The CPU of runtime/cpu/core.ts and runtime/cpu/bus.ts. `Cpu_name` is its member `name`.

// x0 to x30, an entry that stays zero, and SP.
var Cpu_x : array [[33]] of bits(64);
var Cpu_z : array [[32]] of bits(2048);
// The same storage as Cpu_z. The name tells `effects` that a use is SIMD&FP.
var Cpu_v : array [[32]] of bits(2048);
// p0 to p15, and FFR.
var Cpu_p : array [[17]] of bits(256);
var Cpu_za : array [[256]] of bits(2048);
var Cpu_zt : array [[1]] of bits(512);

var Cpu_flagN : bit;
var Cpu_flagZ : bit;
var Cpu_flagC : bit;
var Cpu_flagV : bit;
var Cpu_fpcr : bits(32);
var Cpu_fpsr : bits(32);
var Cpu_fpmr : bits(64);
var Cpu_tpidr : bits(64);
var Cpu_tpidr2 : bits(64);

type VectorLength of integer{128, 256, 384, 512, 640, 768, 896, 1024,
                             1152, 1280, 1408, 1536, 1664, 1792, 1920, 2048};

var Cpu_streaming : boolean;
var Cpu_zaEnabled : boolean;
var Cpu_vl : VectorLength;

// Options, which no instruction changes.
var Cpu_sveVl : VectorLength;
var Cpu_streamingVl : VectorLength;
var Cpu_fa64 : boolean;
var Cpu_checkSpAlignment : boolean;
var Cpu_checkSpWhenNoneActive : boolean;

// Zeroes z[n] from bit `width`, a multiple of 32, up to the vector length.
func Cpu_zeroAbove(n : integer, width : integer);

func Cpu_load8(address : bits(64), flags : bits(3)) => bits(8);
func Cpu_load16(address : bits(64), flags : bits(3)) => bits(16);
func Cpu_load32(address : bits(64), flags : bits(3)) => bits(32);
func Cpu_load64(address : bits(64), flags : bits(3)) => bits(64);
func Cpu_loadVector{width}(address : bits(64), bytes : integer, flags : bits(3)) => bits(width);
func Cpu_store8(address : bits(64), value : bits(8), flags : bits(3));
func Cpu_store16(address : bits(64), value : bits(16), flags : bits(3));
func Cpu_store32(address : bits(64), value : bits(32), flags : bits(3));
func Cpu_store64(address : bits(64), value : bits(64), flags : bits(3));
func Cpu_storeVector{width}(address : bits(64), bytes : integer, value : bits(width),
                            flags : bits(3));

// Whether a load would succeed. After one has failed, so do the instruction's later probes.
func Cpu_probe(address : bits(64), bytes : integer) => boolean;

func Cpu_prefetch(address : bits(64), hint : PrefetchHint, level : integer, stream : boolean);
func Cpu_rangePrefetch(address : bits(64), length : integer, stride : integer, count : integer,
                       reuse : integer, operation : bits(6));

// The hook for system registers. Each function gives whether it took the access.
var Cpu_hooksSystemRegisters : boolean;
var Cpu_offered : bits(64);
func Cpu_offerRead(name : bits(16)) => boolean;
func Cpu_offerWrite(name : bits(16), value : bits(64)) => boolean;

func Cpu_branch(target : bits(64));

noreturn func Cpu_stop(outcome : string, reason : string);
noreturn func Cpu_fault(problem : string, address : bits(64));
noreturn func Cpu_supervisorCall(immediate : bits(16));
