// A copy or a set is three instructions in a row: a prologue (stage 00), the main one (01) and an
// epilogue (10). The platform says how many bytes each moves, and which of two conventions the
// registers follow in between:
//
//             forward                         backward                      flags
//   option A  the ends, and minus the count   the starts, and the count     C clear
//   option B  the starts, and the count       the ends, and the count       C set; N if backward

// What is still to do, whatever the convention.
type BulkWork of record {
    target : bits(64), source : bits(64), left : bits(64), forward : boolean
};

func CheckBulkRegisters(d : integer, s : integer, n : integer, copies : boolean)
begin
    CheckMOPSEnabled();
    - = OnOverlap(d == s || d == n || s == n, Unpredictable_MOPSOVERLAP);
    - = OnOverlap(d == 31 || n == 31 || (copies && s == 31), Unpredictable_MOPS_R31);
end;

// A count that is too large saturates.
func StartBulkWork(target : bits(64), source : bits(64), count : bits(64),
                   most : integer) => BulkWork
begin
    let left = if UInt(count) > most then most[63:0] else count;
    return BulkWork { target = target, source = source, left = left, forward = TRUE };
end;

// A later stage traps unless the registers could have come from the one before, on this processor.
func ResumeBulkWork(stage : bits(2), optionA : boolean, eitherWay : boolean, target : bits(64),
                    source : bits(64), count : bits(64)) => BulkWork
begin
    let forward = !eitherWay || (if optionA then count[63] == '1' else PSTATE.N == '0');
    let left = if optionA && forward then Zeros{64} - count else count;
    let foreign = optionA != (PSTATE.C == '0') || (optionA && forward && count[63] == '0');
    let tooMuch = stage == '10' && BytesForStage(stage, left) != left;
    if !IsZero(count) && (foreign || tooMuch) then OutOfSequence(); end;
    let back = if optionA == forward then left else Zeros{64};
    return BulkWork {
        target = target - back, source = source - back, left = left, forward = forward };
end;

// Takes off the bytes that were moved, and gives the registers' new values.
func SuspendBulkWork(stage : bits(2), optionA : boolean, work : BulkWork,
                     moved : bits(64)) => (bits(64), bits(64), bits(64))
begin
    if stage == '00' then
        PSTATE.[N,Z,C,V] = if optionA then '0000' else (if work.forward then '0010' else '1010');
    end;
    let left = work.left - moved;
    let start = if work.forward then moved else Zeros{64};
    let offset = if optionA == work.forward then start + left else start;
    let count = if optionA && work.forward then Zeros{64} - left else left;
    return (work.target + offset, work.source + offset, count);
end;

// Blocks of 16 bytes, and then single ones. Backward, they are the last `count` that are left.
func CopyBytes(work : BulkWork, count : bits(64), once : bits(2))
begin
    let reading = ScalarAccess('0', TRUE, once[1] == '1', TRUE);
    let writing = ScalarAccess('0', FALSE, once[0] == '1', TRUE);
    var done = Zeros{64};
    while done != count do
        let bytes = if UInt(count - done) >= 16 then 16 else 1;
        let offset = if work.forward then done else (work.left - done) - bytes;
        if bytes == 16 then
            Mem{128}(work.target + offset, writing) = Mem{128}(work.source + offset, reading);
        else
            Mem{8}(work.target + offset, writing) = Mem{8}(work.source + offset, reading);
        end;
        done = done + bytes;
    end;
end;

// Where the blocks overlap, a copy must read each byte before it overwrites it. Tags do not count.
func CopiesForward(work : BulkWork) => boolean
begin
    let ahead = UInt(work.target[55:0]) - UInt(work.source[55:0]);
    if ahead != 0 && Abs(ahead) < UInt(work.left) then return ahead < 0; end;
    return ImpDefBool("CPY in the forward direction");
end;

func CopyStage(stage : bits(2), eitherWay : boolean, once : bits(2), d : integer, s : integer,
               n : integer)
begin
    CheckBulkRegisters(d, s, n, TRUE);
    let optionA = if eitherWay then CPYOptionA() else CPYFOptionA();
    var work : BulkWork;
    if stage == '00' then
        let most = (1 << (if eitherWay then 55 else 63)) - 1;
        work = StartBulkWork(X{64}(d), X{64}(s), X{64}(n), most);
        if eitherWay then work.forward = CopiesForward(work); end;
    else
        work = ResumeBulkWork(stage, optionA, eitherWay, X{64}(d), X{64}(s), X{64}(n));
    end;
    let share = BytesForStage(stage, work.left);
    CopyBytes(work, share, once);
    (X{64}(d), X{64}(s), X{64}(n)) = SuspendBulkWork(stage, optionA, work, share);
end;

func SetBytes(target : bits(64), count : bits(64), byte : bits(8), tags : boolean, once : boolean)
begin
    let writing = ScalarAccess('0', FALSE, once, !tags);
    var done = Zeros{64};
    while done != count do
        if UInt(count - done) >= 16 then
            Mem{128}(target + done, writing) = Replicate{128}(byte);
            if tags then TagFilledGranule(target + done); end;
            done = done + 16;
        else
            Mem{8}(target + done, writing) = byte;
            done = done + 1;
        end;
    end;
end;

// With tags, it works on whole granules of 16 bytes.
func SetStage(stage : bits(2), tags : boolean, once : boolean, d : integer, s : integer,
              n : integer)
begin
    CheckBulkRegisters(d, s, n, FALSE);
    let optionA = if tags then SETGOptionA() else SETOptionA();
    var work : BulkWork;
    if stage == '00' then
        work = StartBulkWork(X{64}(d), Zeros{64}, X{64}(n), (1 << 63) - (if tags then 16 else 1));
    else
        work = ResumeBulkWork(stage, optionA, FALSE, X{64}(d), Zeros{64}, X{64}(n));
    end;
    if tags && !IsZero(work.left) && (work.target OR work.left)[3:0] != '0000' then
        Misaligned(work.target);
    end;
    let share = BytesForStage(stage, work.left);
    SetBytes(work.target, share, X{8}(s), tags, once);
    (X{64}(d), -, X{64}(n)) = SuspendBulkWork(stage, optionA, work, share);
end;
