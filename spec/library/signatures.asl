// Pointer authentication. A signature lies in a pointer's unused bits. It is made from the pointer,
// a secret key, and one or two salts. `key` is 00 or 01 for the keys A and B of code, and 10 or 11
// for those of data.

func NotePointerKey(key : bits(2))
begin
    case key of
        when '00' => NoteSystemRead("APIAKeyHi_EL1"); NoteSystemRead("APIAKeyLo_EL1");
        when '01' => NoteSystemRead("APIBKeyHi_EL1"); NoteSystemRead("APIBKeyLo_EL1");
        when '10' => NoteSystemRead("APDAKeyHi_EL1"); NoteSystemRead("APDAKeyLo_EL1");
        when '11' => NoteSystemRead("APDBKeyHi_EL1"); NoteSystemRead("APDBKeyLo_EL1");
    end;
end;

func SignedPointer(key : bits(2), pointer : bits(64), salt : bits(64)) => bits(64)
begin
    NotePointerKey(key);
    case key of
        when '00' => return AddPACIA(pointer, salt);
        when '01' => return AddPACIB(pointer, salt);
        when '10' => return AddPACDA(pointer, salt);
        when '11' => return AddPACDB(pointer, salt);
    end;
end;

// The pointer without its signature, if that is right. `used` says that the same instruction goes
// on to use it.
func VerifiedPointer(key : bits(2), pointer : bits(64), salt : bits(64), used : boolean) => bits(64)
begin
    NotePointerKey(key);
    case key of
        when '00' => return AuthIA(pointer, salt, used);
        when '01' => return AuthIB(pointer, salt, used);
        when '10' => return AuthDA(pointer, salt, used);
        when '11' => return AuthDB(pointer, salt, used);
    end;
end;

// Only the keys of code take a second salt. `B` picks one of them.
func SignedWithTwo(B : bit, pointer : bits(64), salt : bits(64), second : bits(64)) => bits(64)
begin
    NotePointerKey('0' :: B);
    return if B == '1' then AddPACIB2(pointer, salt, second) else AddPACIA2(pointer, salt, second);
end;

func VerifiedWithTwo(B : bit, pointer : bits(64), salt : bits(64), second : bits(64),
                     used : boolean) => bits(64)
begin
    NotePointerKey('0' :: B);
    if B == '1' then return AuthIB2(pointer, salt, second, used); end;
    return AuthIA2(pointer, salt, second, used);
end;

// Whether PACM has asked the older instructions for a second salt.
func TakesSecondSalt() => boolean
begin
    return IsFeatureImplemented(FEAT_PAuth_LR) && PSTATE.PACM == '1';
end;
