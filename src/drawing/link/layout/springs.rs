//! Where points come to rest between springs: a sparse linear system, by conjugate gradients.

use kurbo::Vec2;

const MAX_STEPS: usize = 300;
/// How far a point may still be from the mean of its neighbors.
const TOLERANCE: f64 = 0.002;

pub struct Springs {
    springs: Vec<([usize; 2], f64)>,
    /// For each point, how far a unit of force moves it if the others stay. It is 0 if pinned.
    give: Vec<f64>,
}

impl Springs {
    /// Each spring is its two ends and its stiffness.
    pub fn new(springs: Vec<([usize; 2], f64)>, points: usize, pinned: &[usize]) -> Self {
        let mut give = vec![0.0; points];
        for &(ends, stiffness) in &springs {
            ends.into_iter().for_each(|end| give[end] += stiffness);
        }
        give.iter_mut().filter(|sum| **sum > 0.0).for_each(|sum| *sum = sum.recip());
        pinned.iter().for_each(|&point| give[point] = 0.0);
        Self { springs, give }
    }

    fn forces(&self, points: &[Vec2]) -> Vec<Vec2> {
        let mut forces = vec![Vec2::ZERO; points.len()];
        for &([a, b], stiffness) in &self.springs {
            let pull = (points[b] - points[a]) * stiffness;
            forces[a] += pull;
            forces[b] -= pull;
        }
        forces
    }

    pub fn settle(&self, points: &mut [Vec2]) {
        let mut forces = self.forces(points);
        let (mut heading, mut last_strain) = (vec![Vec2::ZERO; points.len()], f64::INFINITY);
        for _ in 0..MAX_STEPS {
            let (mut strain, mut worst) = (0.0, 0.0_f64);
            for (force, give) in forces.iter().zip(&self.give) {
                strain += force.hypot2() * give;
                worst = worst.max(force.hypot2() * give * give);
            }
            if worst < TOLERANCE * TOLERANCE {
                break;
            }
            let memory = strain / std::mem::replace(&mut last_strain, strain);
            for (point, way) in heading.iter_mut().enumerate() {
                *way = *way * memory + forces[point] * self.give[point];
            }
            let response = self.forces(&heading);
            let step = -strain / heading.iter().zip(&response).map(|(a, &b)| a.dot(b)).sum::<f64>();
            for point in 0..points.len() {
                points[point] += heading[point] * step;
                forces[point] += response[point] * step;
            }
        }
    }
}
