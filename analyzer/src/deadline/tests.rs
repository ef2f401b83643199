use super::*;

#[test]
fn a_child_is_charged_to_its_parent() {
    let parent = Deadline::after(Duration::MAX).with_budget(10);
    assert_eq!(parent.with_budget(4).spend(5), Err(Stop::Budget));
    assert_eq!(parent.spend(5), Ok(()));
    assert_eq!(parent.with_budget(100).spend(1), Err(Stop::Budget));
    assert_eq!((parent.check(), parent.spent()), (Err(Stop::Budget), 11));
}

#[test]
fn cancelling_stops_children_and_spares_the_parent() {
    let parent = Deadline::after(Duration::MAX);
    let (child, canceller) = parent.cancellable();
    let grandchild = child.with_budget(10);
    assert_eq!(grandchild.check(), Ok(()));
    canceller.cancel();
    assert_eq!(grandchild.spend(1), Err(Stop::Timeout));
    assert_eq!(parent.check(), Ok(()));
}

#[test]
fn small_charges_by_many_children_notice_the_clock() {
    let past = Deadline::after(Duration::ZERO);
    assert!((0..CLOCK_PERIOD).any(|_| past.with_budget(5).spend(1) == Err(Stop::Timeout)));
    assert_eq!(past.check(), Err(Stop::Timeout));
}
