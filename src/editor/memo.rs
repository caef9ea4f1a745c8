//! Remembers the last value of a pure function.

use std::cell::RefCell;
use std::rc::Rc;

pub struct Memo<K, V>(RefCell<Option<(K, Rc<V>)>>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(RefCell::new(None))
    }
}

impl<K: PartialEq, V> Memo<K, V> {
    pub fn get(&self, key: K, compute: impl FnOnce() -> V) -> Rc<V> {
        let mut last = self.0.borrow_mut();
        last.take_if(|(known, _)| *known != key);
        Rc::clone(&last.get_or_insert_with(|| (key, Rc::new(compute()))).1)
    }
}

/// A shared value that is compared by identity, which is instant.
pub struct Same<T>(pub Rc<T>);

impl<T> Same<T> {
    pub fn of(value: &Rc<T>) -> Self {
        Self(Rc::clone(value))
    }
}

impl<T> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
