// The factorial of x0, by recursion.
    mov   x0, #5
factorial:
    cmp   x0, #1
    b.ls  done
    stp   x0, x30, [sp, #-16]!
    sub   x0, x0, #1
    bl    factorial
    ldp   x1, x30, [sp], #16
    mul   x0, x0, x1
done:
    ret
