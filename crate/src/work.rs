//! Counts the steps that the algorithms take, so that the lessons can compare them. Without the
//! `wasm-full` feature it compiles to nothing.

#[cfg(feature = "wasm-full")]
thread_local! {
    static STEPS: std::cell::Cell<u64> = const { std::cell::Cell::new(0) };
}

/// Records steps. A step is one pass's visit to one point, gap, bucket, cell or candidate, or
/// one comparison in a sort. Plain copies are free.
#[inline(always)]
#[cfg_attr(not(feature = "wasm-full"), expect(unused_variables))]
pub(crate) fn count(steps: usize) {
    #[cfg(feature = "wasm-full")]
    STEPS.set(STEPS.get() + steps as u64);
}

/// What the task returns, and the steps that it took.
#[cfg(feature = "wasm-full")]
pub(crate) fn measure<T>(task: impl FnOnce() -> T) -> (T, u64) {
    let before = STEPS.get();
    let result = task();
    (result, STEPS.get() - before)
}
