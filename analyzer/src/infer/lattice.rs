//! The weakest points at which a monotone question has the answer yes, with few questions.

/// The most regions that are kept to look in.
const MAX_REGIONS: usize = 64;

/// A rung of each ladder.
type Point = Vec<usize>;

fn is_below(a: &Point, b: &Point) -> bool {
    a.iter().zip(b).all(|(x, y)| x <= y)
}

/// Fills `weakest` with at `most` so many lowest choices of a rung from each ladder for which `holds`, given that
/// it does for the top. If `holds` gives up, `weakest` has the lowest that are known by then.
pub fn descend<T: Copy, E>(
    ladders: &[&[T]],
    most: usize,
    mut holds: impl FnMut(Vec<T>) -> Result<bool, E>,
    weakest: &mut Vec<Vec<T>>,
) -> Result<(), E> {
    let rungs = |point: &Point| point.iter().zip(ladders).map(|(at, ladder)| ladder[*at]).collect();
    let mut failed: Vec<Point> = Vec::new();
    let mut ask = |point: &Point| {
        let answer = !failed.iter().any(|other| is_below(point, other)) && holds(rungs(point))?;
        failed.extend((!answer).then(|| point.clone()));
        Ok(answer)
    };
    // The tops of the regions that lie above no point found so far.
    let mut regions: Vec<Point> = vec![ladders.iter().map(|ladder| ladder.len() - 1).collect()];
    while let Some(mut point) = regions.pop().filter(|_| weakest.len() < most) {
        if !weakest.is_empty() && !ask(&point)? {
            continue;
        }
        regions.push(point.clone());
        weakest.push(rungs(&point));
        // Inputs tend to come first, so the last arguments are the first to be freed.
        for at in (0..point.len()).rev() {
            for rung in 0..point[at] {
                let mut lower = point.clone();
                lower[at] = rung;
                if ask(&lower)? {
                    point = lower;
                    weakest.pop();
                    weakest.push(rungs(&point));
                    break;
                }
            }
        }
        regions = without(&regions, &point);
    }
    Ok(())
}

/// What is left of some regions without all that lies above `point`.
fn without(regions: &[Point], point: &Point) -> Vec<Point> {
    let mut left: Vec<Point> = Vec::new();
    for region in regions {
        if !is_below(point, region) {
            left.push(region.clone());
            continue;
        }
        for at in (0..point.len()).filter(|at| point[*at] > 0) {
            left.push([&region[..at], &[point[at] - 1], &region[at + 1..]].concat());
        }
    }
    left.sort();
    left.dedup();
    let covered = |a: &Point| left.iter().any(|b| a != b && is_below(a, b));
    left.iter().filter(|region| !covered(region)).take(MAX_REGIONS).cloned().collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_the_minimal_points_of_every_union_of_three_cones() {
        let ladders: [&[usize]; 3] = [&[0, 1, 2], &[0, 1], &[0, 1, 2]];
        let point = |n: usize| vec![n % 3, n / 3 % 2, n / 6 % 3];
        for n in 0..18 * 18 * 18 {
            let corners = [point(n), point(n / 18), point(n / 18 / 18)];
            let holds = |p: Point| Ok::<_, ()>(corners.iter().any(|c| is_below(c, &p)));
            let mut found = Vec::new();
            descend(&ladders, 6, holds, &mut found).unwrap();
            let mut expected = corners.to_vec();
            expected.retain(|a| !corners.iter().any(|b| a != b && is_below(b, a)));
            expected.sort();
            expected.dedup();
            found.sort();
            assert_eq!(found, expected);
        }
    }

    #[test]
    fn keeps_the_lowest_known_point_when_stopped() {
        let holds = |p: Point| if p == [1, 0] { Ok(true) } else { Err(()) };
        let mut found = Vec::new();
        assert!(descend(&[&[0, 1], &[0, 1]], 6, holds, &mut found).is_err());
        assert_eq!(found, [[1, 0]]);
    }
}
