//! The pool of threads, which a command plans and the first long job starts.

use std::sync::{Mutex, PoisonError};

use crate::source::limits;

/// How many threads to start, if that is still to do. A library's caller has the pool that rayon gives it.
static PLANNED: Mutex<Option<Option<usize>>> = Mutex::new(None);

/// One for each core unless given. A single job runs on the thread that starts it, alone.
pub fn plan(jobs: Option<usize>) {
    *PLANNED.lock().unwrap_or_else(PoisonError::into_inner) = Some(jobs);
}

/// Starts the threads if they are planned, and counts them.
pub fn start() -> usize {
    if let Some(jobs) = PLANNED.lock().unwrap_or_else(PoisonError::into_inner).take() {
        let threads = jobs.unwrap_or_else(|| std::thread::available_parallelism().map_or(1, usize::from));
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).stack_size(limits::STACK_BYTES);
        // An error only means that the pool exists already.
        let _ = if threads == 1 { pool.use_current_thread().build_global() } else { pool.build_global() };
    }
    rayon::current_num_threads()
}
