// Into a signal handler, and back.
import { fail, ints, signal, SystemCallError, Termination } from "../abi.js";
import { PSTATE_TCO, resetVectors, restoreContext, saveContext } from "../cpu/context.js";
import { signalReturnAddress } from "../layout.js";
import type { Process } from "../process.js";
import {
  noSignalStack,
  type SignalInfo,
  type SignalStack,
  type Thread,
} from "../threads/thread.js";
import { buildFrame, infoSize, readFrame, type Fault } from "./frame.js";
import { bitOf, blockable, SI_KERNEL, SIG_DFL, SIG_IGN } from "./signals.js";

const [SA_SIGINFO, SA_RESTORER, SA_ONSTACK] = [4n, 0x4000000n, 0x8000000n];
const [SA_NODEFER, SA_RESETHAND] = [0x40000000n, 0x80000000n];
const [SS_ONSTACK, SS_DISABLE, SS_AUTODISARM] = [1, 2, 1 << 31];
const MINSIGSTKSZ = 5120n;

/** `mov x8, #139` and `svc #0`. Unwinders know a signal frame by these very words. */
const signalReturn = ints([0xd2801168, 0xd4000001]);

function isOnSignalStack({ signalStack: { start, size, flags } }: Thread, sp: bigint): boolean {
  return !(flags & SS_AUTODISARM) && sp > start && sp - start <= size;
}

/** As `sigaltstack` reports it. */
export function describeSignalStack(thread: Thread, sp: bigint): SignalStack {
  const { signalStack: stack } = thread;
  const state = stack.size === 0n ? SS_DISABLE : isOnSignalStack(thread, sp) ? SS_ONSTACK : 0;
  return { ...stack, flags: stack.flags | state };
}

export function setSignalStack(thread: Thread, stack: SignalStack, sp: bigint): void {
  const mode = stack.flags & ~SS_AUTODISARM;
  if (isOnSignalStack(thread, sp)) fail("EPERM");
  if (![0, SS_ONSTACK, SS_DISABLE].includes(mode)) fail("EINVAL");
  if (mode !== SS_DISABLE && stack.size < MINSIGSTKSZ) fail("ENOMEM");
  thread.signalStack =
    mode === SS_DISABLE ? noSignalStack : { ...stack, flags: stack.flags & SS_AUTODISARM };
}

/** Whether a signal that cannot wait, as a fault's cannot, has a handler to go to. */
export function canHandle({ signals, current }: Process, number: number): boolean {
  const { handler } = signals.actionOf(number);
  return handler !== SIG_DFL && handler !== SIG_IGN && !(current.blocked & bitOf(number));
}

async function succeeds(attempt: () => Promise<boolean>): Promise<boolean> {
  try {
    return await attempt();
  } catch (error) {
    if (error instanceof SystemCallError) return false;
    throw error;
  }
}

/** Gives false where the stack has no room for the frame. */
export function enterHandler(process: Process, info: SignalInfo, fault?: Fault): Promise<boolean> {
  const { machine, memory, signals, space, current: thread } = process;
  const action = signals.actionOf(info.number);
  return succeeds(async () => {
    const context = await saveContext(machine);
    const { x } = context;
    const stack = describeSignalStack(thread, context.sp);
    const switches = action.flags & SA_ONSTACK && !(stack.flags & (SS_ONSTACK | SS_DISABLE));
    const top = switches ? stack.start + stack.size : context.sp;
    const link = BigInt.asUintN(64, top - 16n) & -16n;
    const blocked = thread.blockedBefore ?? thread.blocked;
    const frame = buildFrame(context, { info, blocked, stack, fault }, process.capabilities, link);
    const sp = BigInt.asUintN(64, link - BigInt(frame.length));
    memory.write(sp, frame);
    memory.writeLongs(link, [x[29], x[30]]);
    if (!space.areas.at(signalReturnAddress))
      space.map(BigInt(signalReturnAddress), signalReturn, "rx");

    x[0] = BigInt(info.number);
    if (action.flags & SA_SIGINFO) [x[1], x[2]] = [sp, sp + BigInt(infoSize)];
    x[29] = link;
    x[30] = action.flags & SA_RESTORER ? action.restorer : BigInt(signalReturnAddress);
    const pstate = context.pstate & ~PSTATE_TCO;
    const entry = { ...context, sp, pc: action.handler, pstate, tpidr2: 0n };
    // A handler is an ordinary function, so it starts with both of SME's modes off.
    [entry.streaming, entry.za] = [false, undefined];
    if (context.streaming) resetVectors(entry);

    const self = action.flags & SA_NODEFER ? 0n : bitOf(info.number);
    thread.blocked = blockable(thread.blocked | action.mask | self);
    thread.blockedBefore = undefined;
    if (stack.flags & SS_AUTODISARM) thread.signalStack = noSignalStack;
    if (action.flags & SA_RESETHAND)
      signals.setAction(info.number, { ...action, handler: SIG_DFL });
    return restoreContext(machine, entry);
  });
}

/** What Linux does where it cannot write a frame or read one back. */
export async function faultOnFrame(process: Process, problem: string): Promise<void> {
  const info = { number: signal.SIGSEGV, code: SI_KERNEL };
  if (!canHandle(process, info.number) || !(await enterHandler(process, info)))
    throw new Termination({ signal: info.number, problem });
}

/** `rt_sigreturn`. Gives x0, so that the call's result changes nothing. */
export async function leaveHandler(process: Process): Promise<bigint> {
  const { machine, memory, current: thread } = process;
  const isRestored = await succeeds(async () => {
    const context = await saveContext(machine);
    const { blocked, stack } = readFrame(memory, context);
    thread.blocked = blockable(blocked);
    // Linux takes the frame's signal stack where it can, and goes on where it cannot.
    await succeeds(async () => (setSignalStack(thread, stack, context.sp), true));
    return restoreContext(machine, context);
  });
  if (!isRestored) await faultOnFrame(process, "a signal handler returned to a damaged frame");
  return machine.cpu.x[0];
}
