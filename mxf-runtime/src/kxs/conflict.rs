//! Where a statement disagrees with a register or with an earlier one (ST 377-2 7.1).
//!
//! Names are not compared: they are for display, and registers have two for each entry.

use mxf_model::classes::InterchangeObject;
use mxf_model::dictionary::{ClassDef, Requirement, TypeKind};
use mxf_model::{Auid, Dictionary, Group};

use crate::header::definitions::statement::{Body, Statement};
use crate::header::definitions::{DefinitionKind, Resolution, Verdict};

/// How deep two types are compared. Records of records would otherwise multiply the work.
const MAX_DEPTH: usize = 3;

/// Each statement that disagrees with what holds, and how.
pub(crate) fn conflicts<'r, 'a>(
    resolution: &'r Resolution<'a>,
) -> impl Iterator<Item = (usize, String)> + use<'r, 'a> {
    let judged = resolution.statements.iter().zip(&resolution.verdicts).enumerate();
    judged.filter_map(|(index, (statement, verdict))| {
        let conflict = match verdict {
            Verdict::Registered => resolution.against_register(statement),
            Verdict::Repeats(first) => against_earlier(statement, &resolution.statements[*first]),
            Verdict::Holds => resolution.against_original(statement),
            _ => None,
        };
        Some((index, conflict?))
    })
}

/// Whether `stated` is the class `own`, or is reached from it through abstract classes that add no
/// property. Leaving those out changes nothing on the wire.
fn is_as_good_as(dictionary: &Dictionary, stated: Auid, own: Auid) -> bool {
    let adds_nothing =
        |class: &ClassDef| !class.is_concrete && dictionary.own_members(class.id).next().is_none();
    let first =
        dictionary.lineage(own).find(|class| class.id.matches(stated) || !adds_nothing(class));
    own.matches(stated) || first.is_some_and(|class| class.id.matches(stated))
}

fn against_earlier(later: &Statement, first: &Statement) -> Option<String> {
    let agrees = match (&later.body, &first.body) {
        // MemberOf is not one of the mandatory properties, which must be equal.
        (
            Body::Property { type_id, is_optional, original, .. },
            Body::Property {
                type_id: first_type,
                is_optional: first_is_optional,
                original: first_original,
                ..
            },
        ) => {
            let is_reuse = [original, first_original].contains(&&Some(first.id));
            type_id.matches(*first_type) && (is_reuse || is_optional == first_is_optional)
        }
        (later, first) => later == first,
    };
    (!agrees).then(|| "an earlier definition of the same identifier differs, and holds".into())
}

impl Resolution<'_> {
    fn against_original(&self, alias: &Statement) -> Option<String> {
        let Body::Property { type_id, original: Some(original), .. } = alias.body else {
            return None;
        };
        let original = self.header.dictionary().property(original)?;
        // Both types may be the file's and of any size, so their parts are not compared.
        let expected = original.type_id.filter(|&id| !self.types_agree(id, type_id, 1))?;
        Some(format!(
            "its type is {}, and that of {}, which it is an alias of, is {}",
            self.name(type_id),
            original.symbol,
            self.name(expected)
        ))
    }

    fn against_register(&self, statement: &Statement) -> Option<String> {
        let registered = self.header.registered();
        let id = statement.id;
        let differs = |found: String, expected: String| {
            Some(format!("{found}, where the register, which holds, has {expected}"))
        };
        let kind = DefinitionKind::of(registered, id)?;
        if kind != statement.kind {
            return differs(format!("it is a {}", statement.kind), format!("a {kind}"));
        }
        match statement.body {
            Body::Malformed(ref reason) => differs(reason.clone(), "a valid definition".into()),
            Body::Class { parent, is_concrete } => {
                let class = registered.class(id)?;
                match class.parent {
                    Some(own) if !is_as_good_as(registered, parent, own) => {
                        differs(format!("its parent is {}", self.name(parent)), self.name(own))
                    }
                    // An entry with no IsConcrete counts as concrete, so only `false` is sure.
                    _ if class.is_concrete || !is_concrete => None,
                    _ => {
                        differs(format!("IsConcrete is {is_concrete}"), (!is_concrete).to_string())
                    }
                }
            }
            Body::Property { type_id, class, is_optional, .. } => {
                if let Some(own) = registered.property(id)?.type_id
                    && !self.types_agree(own, type_id, MAX_DEPTH)
                {
                    return differs(format!("its type is {}", self.name(type_id)), self.name(own));
                }
                // The meta classes are registered leniently, to admit their legacy forms.
                let class = class.filter(|&class| registered.is_a(class, InterchangeObject::ID))?;
                let mut members = registered.own_members(class);
                let member = members.find(|member| member.property.matches(id))?;
                let opposite =
                    if is_optional { Requirement::Required } else { Requirement::Optional };
                (member.requirement == opposite).then_some(())?;
                differs(format!("IsOptional is {is_optional}"), (!is_optional).to_string())
            }
            _ => {
                let stated = match statement.body {
                    Body::Extendible(_) => TypeKind::Auid,
                    _ => self.wire_form(statement).ok()?,
                };
                let own = self.base_kind(id)?;
                let stated = match stated {
                    TypeKind::Rename(base) => self.base_kind(base)?,
                    _ => &stated,
                };
                let has_exception = registered.type_def(id)?.short_size.is_some();
                (!has_exception && !self.kinds_agree(own, stated, MAX_DEPTH)).then(|| {
                    format!(
                        "its layout is not that of the registered {}, which holds",
                        self.name(id)
                    )
                })
            }
        }
    }

    fn name(&self, id: Auid) -> String {
        let dictionary = self.header.dictionary();
        let identity = (dictionary.class(id).map(|def| &def.identity))
            .or_else(|| dictionary.type_def(id).map(|def| &def.identity));
        identity.map_or_else(|| id.to_string(), |identity| identity.symbol.to_string())
    }

    /// Types agree unless they are known to differ on the wire.
    fn types_agree(&self, own: Auid, stated: Auid, depth: usize) -> bool {
        match (self.base_kind(own), self.base_kind(stated), depth.checked_sub(1)) {
            (Some(left), Some(right), Some(depth)) if !own.matches(stated) => {
                self.kinds_agree(left, right, depth)
            }
            _ => true,
        }
    }

    fn kinds_agree(&self, own: &TypeKind, stated: &TypeKind, depth: usize) -> bool {
        use TypeKind::*;
        let agree = |own: &mxf_model::Auid, stated: &mxf_model::Auid| {
            self.types_agree(*own, *stated, depth)
        };
        match (own, stated) {
            (Record(own), Record(stated)) => {
                own.len() == stated.len()
                    && (depth == 0
                        || own.iter().zip(&**stated).all(|(a, b)| agree(&a.type_id, &b.type_id)))
            }
            (Enumeration(own, _), Enumeration(stated, _))
            | (Array(own) | Set(own), Array(stated) | Set(stated))
            | (Series(own), Series(stated) | Array(stated)) => agree(own, stated),
            (Enumeration(base, _), _) => {
                self.base_kind(*base).is_none_or(|own| self.kinds_agree(own, stated, depth))
            }
            (_, Enumeration(base, _)) => {
                self.base_kind(*base).is_none_or(|stated| self.kinds_agree(own, stated, depth))
            }
            (FixedArray(own, count), FixedArray(stated, found)) => {
                count == found && agree(own, stated)
            }
            (StrongReference(own), StrongReference(stated))
            | (WeakReference(own, _), WeakReference(stated, _)) => own.matches(*stated),
            // Clause 8 has no words for the forms below, so files spell them as the registers do.
            (Auid | Uuid | WeakReference(..), Auid | Uuid | WeakReference(..))
            | (Auid | Umid | Rational | Timestamp | Date | Time | Version, Record(_))
            | (Uuid, FixedArray(_, 16))
            | (Boolean, Unsigned(1))
            | (Character(_), Character(_) | Unsigned(1))
            | (Bytes, Array(_) | Series(_) | Stream) => true,
            (Float(size), Signed(found) | Unsigned(found)) => size == found,
            _ => own == stated,
        }
    }
}
