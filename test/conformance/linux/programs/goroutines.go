// Goroutines, timers, garbage collection, preemption by signal, a caught fault, pipes and input.
package main

import (
	"bufio"
	"fmt"
	"os"
	"runtime"
	"sync"
	"sync/atomic"
	"time"
)

type tree struct{ left, right *tree }

func grow(depth int) *tree {
	if depth == 0 {
		return &tree{}
	}
	return &tree{grow(depth - 1), grow(depth - 1)}
}

func (t *tree) size() int {
	if t.left == nil {
		return 1
	}
	return 1 + t.left.size() + t.right.size()
}

func main() {
	var group sync.WaitGroup
	sizes := make([]int, 4)
	for i := range sizes {
		group.Add(1)
		go func(i int) {
			defer group.Done()
			sizes[i] = grow(8 + i).size()
		}(i)
	}
	group.Wait()
	runtime.GC()
	fmt.Println(sizes)

	// Only a signal takes the processor from this loop.
	var stop int32
	go func() {
		for atomic.LoadInt32(&stop) == 0 {
		}
	}()
	select {
	case <-time.After(time.Hour):
		fmt.Println("late")
	case <-time.After(5 * time.Millisecond):
		fmt.Println("timer")
	}
	atomic.StoreInt32(&stop, 1)

	func() {
		defer func() { fmt.Println(recover()) }()
		var nothing *tree
		nothing.size()
	}()

	reader, writer, _ := os.Pipe()
	go func() {
		for lines := bufio.NewScanner(os.Stdin); lines.Scan(); {
			fmt.Fprintln(writer, len(lines.Text()))
		}
		writer.Close()
	}()
	for lines := bufio.NewScanner(reader); lines.Scan(); {
		fmt.Println("length", lines.Text())
	}
}
