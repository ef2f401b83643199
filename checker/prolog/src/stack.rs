//! Room for recursion over deep terms.

use std::cell::Cell;
use std::thread::Builder;

/// The size in bytes of the stack that [`on_large_stack`] provides. Unused pages cost nothing.
pub const STACK_SIZE: usize = 512 << 20;

thread_local! {
    static IS_LARGE: Cell<bool> = const { Cell::new(false) };
}

/// Runs `f` on a stack of [`STACK_SIZE`] bytes: on a new thread, unless this is already one.
pub fn on_large_stack<T: Send>(f: impl FnOnce() -> T + Send) -> T {
    if IS_LARGE.get() {
        return f();
    }
    std::thread::scope(|scope| {
        let thread = Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, marked(f));
        let outcome = thread.expect("the system refused a thread with a 512 MB stack").join();
        outcome.unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}

/// Starts `f` on such a stack, and does not wait for it.
pub fn start_on_large_stack(f: impl FnOnce() + Send + 'static) -> std::io::Result<()> {
    Builder::new().stack_size(STACK_SIZE).spawn(marked(f)).map(drop)
}

fn marked<T>(f: impl FnOnce() -> T) -> impl FnOnce() -> T {
    || {
        IS_LARGE.set(true);
        f()
    }
}
