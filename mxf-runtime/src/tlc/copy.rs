pub(super) fn copy(
    tops: &[crate::SetView],
    target: &mut crate::Header,
) -> crate::Result<std::collections::HashMap<crate::SetId, crate::SetId>> {
    target.copy_trees(tops)
}
