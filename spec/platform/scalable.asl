// SVE and SME registers and modes. The vector lengths are options, not system registers.

func CurrentVL() => integer{128..2048} begin return Cpu_vl; end;
func CurrentNSVL() => integer{128..2048} begin return Cpu_sveVl; end;
func CurrentSVL() => integer{128..2048} begin return Cpu_streamingVl; end;

// One package serves every length, so no word is undefined for needing a longer one.
func MaxImplementedVL() => integer begin return 2048; end;
func MaxImplementedSVL() => integer begin return 2048; end;

accessor Z{width}(n : integer) <=> value : bits(width)
begin
    getter
        assert n IN {0..31};
        return Cpu_z[[n]][width-1:0];
    end;
    setter
        assert n IN {0..31};
        Cpu_z[[n]][width-1:0] = value;
    end;
end;

accessor P{width}(n : integer) <=> value : bits(width)
begin
    getter
        assert n IN {0..15};
        return Cpu_p[[n]][width-1:0];
    end;
    setter
        assert n IN {0..15};
        Cpu_p[[n]][width-1:0] = value;
    end;
end;

accessor FFR{width}() <=> value : bits(width)
begin
    getter return Cpu_p[[16]][width-1:0]; end;
    setter Cpu_p[[16]][width-1:0] = value; end;
end;

accessor ElemFFR(e : integer, esize : integer) <=> value : bit
begin
    getter return Cpu_p[[16]][e * (esize DIV 8)]; end;
    setter Cpu_p[[16]][e*:(esize DIV 8)] = ZeroExtend{esize DIV 8}(value); end;
end;

accessor ZAvector{width}(row : integer) <=> value : bits(width)
begin
    getter
        assert row >= 0 && row < Cpu_streamingVl DIV 8;
        return Cpu_za[[row]][width-1:0];
    end;
    setter
        assert row >= 0 && row < Cpu_streamingVl DIV 8;
        Cpu_za[[row]][width-1:0] = value;
    end;
end;

// The tiles of one element size take the rows of ZA in turn.
func TileRow(tile : integer, esize : integer, row : integer) => integer
begin
    return row * (esize DIV 8) + tile;
end;

// A column touches one element of each row, where Arm's copies whole rows.
accessor ZAslice{width}(tile : integer, esize : integer, vertical : boolean,
                        index : integer) <=> value : bits(width)
begin
    getter
        assert tile >= 0 && tile < esize DIV 8 && index >= 0 && index * esize < Cpu_streamingVl;
        if !vertical then return ZAvector{width}(TileRow(tile, esize, index)); end;
        var column : bits(width);
        for row = 0 to (width DIV esize) - 1 do
            column[row*:esize] = Cpu_za[[TileRow(tile, esize, row)]][index*:esize];
        end;
        return column;
    end;
    setter
        assert tile >= 0 && tile < esize DIV 8 && index >= 0 && index * esize < Cpu_streamingVl;
        if vertical then
            for row = 0 to (width DIV esize) - 1 do
                Cpu_za[[TileRow(tile, esize, row)]][index*:esize] = value[row*:esize];
            end;
        else
            ZAvector{width}(TileRow(tile, esize, index)) = value;
        end;
    end;
end;

accessor ZT0{width}() <=> value : bits(width)
begin
    getter return Cpu_zt[[0]][width-1:0]; end;
    setter Cpu_zt[[0]][width-1:0] = value; end;
end;

// Entering or leaving streaming mode changes the vector length and resets what depends on it.
func SetPSTATE_SM(value : bit)
begin
    if (value == '1') == Cpu_streaming then return; end;
    for n = 0 to 31 do Z{Cpu_vl}(n) = Zeros{Cpu_vl}; end;
    for n = 0 to 15 do P{Cpu_vl DIV 8}(n) = Zeros{Cpu_vl DIV 8}; end;
    FFR{Cpu_vl DIV 8}() = Zeros{Cpu_vl DIV 8};
    Cpu_fpsr = 0x0800_009F[31:0];
    Cpu_fpmr = Zeros{64};
    Cpu_streaming = value == '1';
    Cpu_vl = if Cpu_streaming then Cpu_streamingVl else Cpu_sveVl;
end;

// ZA is cleared when it is turned on. Turned off, it is out of reach and keeps what it held.
func SetPSTATE_ZA(value : bit)
begin
    if value == '1' && !Cpu_zaEnabled then
        for row = 0 to (Cpu_streamingVl DIV 8) - 1 do
            ZAvector{Cpu_streamingVl}(row) = Zeros{Cpu_streamingVl};
        end;
        ZT0{512}() = Zeros{512};
    end;
    Cpu_zaEnabled = value == '1';
end;
