//! The fewest right-angled bends that let every face close up: Tamassia's minimum-cost flow.
//!
//! Walking round a face turns left once at each crossing. An inner face needs four left turns in
//! all, and the outer face four right turns; bends make up the difference. A bend that is a left
//! turn for one face is a right turn for its neighbor, so turns flow between faces.

use std::collections::VecDeque;

/// For each slot, the left turns of the edge as it leaves by that slot.
pub fn choose(faces: &[Vec<usize>], outer: usize, far_ends: &[usize]) -> Vec<i32> {
    let mut bends = vec![0; far_ends.len()];
    let mut face_of = vec![0; far_ends.len()];
    for (index, face) in faces.iter().enumerate() {
        face.iter().for_each(|&slot| face_of[slot] = index);
    }
    let mut needs: Vec<i32> = faces.iter().map(|face| 4 - face.len() as i32).collect();
    needs[outer] -= 8;

    while let Some(start) = needs.iter().position(|&need| need > 0) {
        // Straightening an earlier bend has a negative cost, so this is Bellman and Ford's search.
        let mut costs = vec![i32::MAX; faces.len()];
        let mut reached_by = vec![0; faces.len()];
        costs[start] = 0;
        let mut queue = VecDeque::from([start]);
        while let Some(face) = queue.pop_front() {
            for &slot in &faces[face] {
                let next = face_of[far_ends[slot]];
                // A cost that grows with each bend spreads the bends over the edges.
                let cost =
                    costs[face] + if bends[slot] < 0 { bends[slot] - 7 } else { bends[slot] + 8 };
                if cost < costs[next] {
                    (costs[next], reached_by[next]) = (cost, slot);
                    queue.push_back(next);
                }
            }
        }
        let givers = (0..faces.len()).filter(|&face| needs[face] < 0);
        let mut face =
            givers.min_by_key(|&face| costs[face]).expect("by Euler, the needs sum to 0");
        needs[face] += 1;
        needs[start] -= 1;
        while face != start {
            let slot = reached_by[face];
            bends[slot] += 1;
            bends[far_ends[slot]] -= 1;
            face = face_of[slot];
        }
    }
    bends
}
