//! Tables of racks and of cocycles.
