//! Stable sorts that all share one copy of the standard sort.
//!
//! The standard sorts are compiled anew for each type and each closure, which adds up to a
//! fifteenth of the page. These sort the items' indices through a `dyn` comparison, and then move
//! the items. That is a few times slower, so an inner loop should keep the standard sort.

use std::cmp::Ordering;

pub(crate) trait SharedSort<T> {
    fn shared_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    /// Each key is computed once, in the order of the items.
    fn shared_sort_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K);

    fn shared_sort(&mut self)
    where
        T: Ord,
    {
        self.shared_sort_by(T::cmp);
    }
}

impl<T> SharedSort<T> for [T] {
    fn shared_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let order = sorted_indices(self.len(), &|a, b| compare(&self[a], &self[b]));
        rearrange(order, &mut |a, b| self.swap(a, b));
    }

    fn shared_sort_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K) {
        let keys: Vec<K> = self.iter().map(key).collect();
        rearrange(indices_by_key(&keys), &mut |a, b| self.swap(a, b));
    }
}

fn indices_by_key<K: Ord>(keys: &[K]) -> Vec<usize> {
    sorted_indices(keys.len(), &|a, b| keys[a].cmp(&keys[b]))
}

#[inline(never)]
fn sorted_indices(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_by(|&a, &b| compare(a, b));
    order
}

/// Brings item `order[k]` to place k, one cycle of the permutation at a time.
#[inline(never)]
fn rearrange(mut order: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..order.len() {
        let mut place = start;
        while order[place] != start {
            let source = std::mem::replace(&mut order[place], place);
            swap(place, source);
            place = source;
        }
        order[place] = place;
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn they_agree_with_the_standard_stable_sort(items: Vec<(u8, u8)>) {
            let key = |item: &(u8, u8)| item.0 % 8;
            let [mut expected, mut by_key, mut by_comparison] = [(); 3].map(|()| items.clone());

            expected.sort_by_key(key);
            by_key.shared_sort_by_key(key);
            by_comparison.shared_sort_by(|a, b| key(a).cmp(&key(b)));
            prop_assert_eq!(&by_key, &expected);
            prop_assert_eq!(&by_comparison, &expected);
        }
    }
}
