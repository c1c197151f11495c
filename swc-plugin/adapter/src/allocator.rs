//! An allocator for an instance that lives for one file: a free list for each size, and fresh memory taken in
//! order. The standard one merges free blocks and grows the memory a page at a time, each a call to the host.

use std::alloc::{GlobalAlloc, Layout};
use std::arch::wasm32::memory_grow;
use std::cell::Cell;
use std::ptr::{copy_nonoverlapping, null_mut};

const PAGE: usize = 1 << 16;
/// Memory that is never touched costs nothing.
const MINIMUM_GROWTH: usize = 16 << 20;
/// Small sizes are rounded up to a multiple of this, and larger ones to a power of two.
const STEP: usize = 16;
const SMALL_CLASSES: usize = 32;
const CLASSES: usize = SMALL_CLASSES + usize::BITS as usize + 1;

struct Allocator {
    next: Cell<usize>,
    end: Cell<usize>,
    /// Each free block begins with the address of the next one of its class.
    free: [Cell<*mut u8>; CLASSES],
}

// SAFETY: this target has no threads.
unsafe impl Sync for Allocator {}

#[global_allocator]
static ALLOCATOR: Allocator =
    Allocator { next: Cell::new(0), end: Cell::new(0), free: [const { Cell::new(null_mut()) }; CLASSES] };

/// The index of the size's free list, and the size of the blocks in that list.
fn class_of(size: usize) -> (usize, usize) {
    if size <= STEP * SMALL_CLASSES {
        return (size.div_ceil(STEP), size.next_multiple_of(STEP));
    }
    let rounded = size.next_power_of_two();
    (SMALL_CLASSES + rounded.ilog2() as usize, rounded)
}

impl Allocator {
    fn take_fresh(&self, size: usize, alignment: usize) -> *mut u8 {
        if self.end.get() - self.next.get() < size + alignment {
            let pages = (size + alignment).max(MINIMUM_GROWTH).div_ceil(PAGE);
            let first_page = memory_grow::<0>(pages);
            if first_page == usize::MAX {
                return null_mut();
            }
            self.next.set(first_page * PAGE);
            self.end.set((first_page + pages).saturating_mul(PAGE));
        }
        let start = (self.next.get() + alignment - 1) & !(alignment - 1);
        self.next.set(start + size);
        std::ptr::with_exposed_provenance_mut(start)
    }
}

// SAFETY: a block is as large as its class, aligned to `STEP` at least, and in a free list only while it is unused.
unsafe impl GlobalAlloc for Allocator {
    #[inline(never)]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let (class, size) = class_of(layout.size());
        let block = self.free[class].get();
        if block.is_null() || layout.align() > STEP {
            return self.take_fresh(size, layout.align().max(STEP));
        }
        // SAFETY: `dealloc` wrote a pointer there.
        self.free[class].set(unsafe { block.cast::<*mut u8>().read() });
        block
    }

    #[inline(never)]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        // SAFETY: the smallest block has room for a pointer.
        unsafe { block.cast::<*mut u8>().write(self.free[class_of(layout.size()).0].replace(block)) };
    }

    #[inline(never)]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        let (held, needed) = (class_of(layout.size()).1, class_of(new_size).1);
        if needed <= held {
            return block;
        }
        // The last block, such as the buffer that the result is encoded into, grows where it is.
        if block.addr() + held == self.next.get() && needed <= self.end.get() - block.addr() {
            self.next.set(block.addr() + needed);
            return block;
        }
        // SAFETY: the caller promises that the layout stays valid, and that `block` holds `layout.size()` bytes.
        unsafe {
            let moved = self.alloc(Layout::from_size_align_unchecked(new_size, layout.align()));
            if !moved.is_null() {
                copy_nonoverlapping(block, moved, layout.size());
                self.dealloc(block, layout);
            }
            moved
        }
    }
}
