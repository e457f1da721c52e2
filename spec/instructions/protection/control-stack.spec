aslgen 1

// Stores to the guarded control stack, which ordinary stores cannot reach. Its other instructions
// are system operations.
class
  features FEAT_GCS
  bits 11011001000111110 00 user 11 Rn:5 Rt:5
  decode
    Needs(FEAT_GCS);
  operation
    // A kernel needs no leave to write a process's stack, unless UAO makes the access its own.
    if user == '1' then NoteSystemRead("PSTATE.UAO"); end;
    if user == '0' || PSTATE.EL == EL0 || AArch64_IsUnprivAccessPriv() then
        CheckGCSSTREnabled();
    end;
    Mem{64}(CheckedBase(UInt(Rn)), ScalarAccess('0', FALSE, FALSE, FALSE)) = X{64}(UInt(Rt));

  page gcsstr where user=0: GCSSTR
    summary Store to a guarded control stack.
    encoding GCSSTR_64_ldst_gcs: GCSSTR <Xt>, [<Xn|SP>]
  page gcssttr where user=1: GCSSTTR
    summary Store to a guarded control stack, with EL0's permissions.
    encoding GCSSTTR_64_ldst_gcs: GCSSTTR <Xt>, [<Xn|SP>]
