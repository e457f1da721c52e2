// General and SIMD&FP registers, and branches. Arm's accessors go to banked system state;
// these go to the runtime's arrays.

accessor X{width}(n : integer) <=> value : bits(width)
begin
    getter
        assert n IN {0..31};
        return Cpu_x[[n]][width-1:0];
    end;
    setter
        assert n IN {0..31};
        // An exclusive load of a pair into one register writes it an UNKNOWN value of 128 bits.
        let kept = Min(width, 64);
        if n != 31 then Cpu_x[[n]] = ZeroExtend{64}(value[kept-1:0]); end;
    end;
end;

// EL0 has one stack pointer.
accessor SP{width}() <=> value : bits(width)
begin
    getter
        return Cpu_x[[32]][width-1:0];
    end;
    setter
        Cpu_x[[32]] = ZeroExtend{64}(value);
    end;
end;

// From 2022 to 2023, `SP[]` is read where nothing gives a width.
func SP() => bits(64) begin return SP{64}(); end;

// A write clears the rest of the Z register.
accessor V{width}(n : integer) <=> value : bits(width)
begin
    getter
        assert n IN {0..31};
        return Cpu_v[[n]][width-1:0];
    end;
    setter
        assert n IN {0..31};
        if width < 32 then
            Cpu_v[[n]][31:0] = ZeroExtend{32}(value);
        else
            Cpu_v[[n]][width-1:0] = value;
        end;
        Cpu_zeroAbove(n, Max(width, 32));
    end;
end;

// Touches the one half, where Arm's copies the register.
accessor Vpart{width}(n : integer, part : integer) <=> value : bits(width)
begin
    getter
        assert n IN {0..31} && part IN {0, 1};
        return Cpu_v[[n]][part*:width];
    end;
    setter
        assert n IN {0..31} && part IN {0, 1};
        if part == 0 then
            V{width}(n) = value;
        else
            Cpu_v[[n]][64+:width] = value;
            Cpu_zeroAbove(n, 128);
        end;
    end;
end;

// An instruction is decoded for its address, so the pc is a constant to it.
func PC64() => bits(64)
begin
    return Instruction_address;
end;

func ThisInstrAddr{N}() => bits(N)
begin
    return Instruction_address[N-1:0];
end;

func ThisInstr() => bits(32)
begin
    return Instruction_word;
end;

// Nothing records branches. A tag on a pointer into the lower half is dropped from the pc.
func BranchTo{N}(target : bits(N), kind : BranchType, conditional : boolean)
begin
    if kind IN {BranchType_DIR, BranchType_DIRCALL} || target[55] == '1' then
        Cpu_branch(target);
    else
        Cpu_branch(ZeroExtend{64}(target[55:0]));
    end;
end;

func BranchNotTaken(kind : BranchType, conditional : boolean) begin pass; end;
