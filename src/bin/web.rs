//! The page, and its worker.

fn main() {
    comte::web::main();
}
