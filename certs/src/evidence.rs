//! Evidence that an obligation has no integer solution.

use crate::{Integer, Rational};
use serde::{Deserialize, Serialize};

/// A tree of [`Node`]s, listed in prefix order so that the encoding stays flat.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Refutation(pub Vec<Node>);

/// One step of a refutation. The *scope* starts as the constraints of the hypotheses that
/// have exactly one case, in order; a branch appends its own constraints.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Node {
    /// A leaf: (position in the scope, multiplier). The weighted sum is a contradiction.
    Farkas(Vec<(u32, Rational)>),
    /// One branch for each case of the hypothesis at this position.
    Cases(u32),
    /// With `e` the sum of (coefficient, unknown) and `k` the bound: `e <= k`, then `e >= k + 1`.
    Split(Vec<(Integer, u32)>, Integer),
}
