use super::class_model::{Call, ClassModel, MethodModel};
use crate::diagnostics::error::{ErrorCode, Result};
use crate::memory::Map;
use crate::parse::template::fail_at;
use crate::parse::uses::ReceiverCall;

/// Decides what each `this.name(…)` and `super.name(…)` calls, given whether the class is flat.
pub fn resolve_calls(model: &ClassModel) -> Result {
    let mut calls = Map::default();
    for &caller in model.own_methods.values() {
        for receiver_use in &caller.syntax.uses.receiver_uses {
            let Some(call) = receiver_use.call else { continue };
            if receiver_use.keyword == "super" {
                calls.insert(receiver_use, resolve_super_call(model, caller, call)?);
            } else if caller.receiver.is_some() {
                calls.insert(receiver_use, resolve_receiver_call(model, call)?);
            }
        }
    }
    model.calls.set(calls);
    Ok(())
}

/// Whether a method calls one that only a subclass, or a subclass's other parent, can supply.
pub fn calls_undeclared_method(ClassModel { own_methods, methods, fields, .. }: &ClassModel) -> bool {
    let is_declared =
        |name| own_methods.contains_key(name) || methods.contains_key(name) || fields.contains_key(name);
    let callers = own_methods.values().filter(|method| method.receiver.is_some());
    let mut calls = callers.flat_map(|method| &method.syntax.uses.receiver_uses).filter_map(|it| it.call);
    calls.any(|call| !is_declared(call.name))
}

fn resolve_receiver_call(
    model: &ClassModel,
    ReceiverCall { name, head, is_optional, .. }: ReceiverCall,
) -> Result<Call> {
    let method = model.own_methods.get(name).or_else(|| model.methods.get(name));
    let has_receiver = method.is_some_and(|method| method.receiver.is_some());
    let is_field = model.fields.contains_key(name);
    match method {
        Some(method) if method.is_private => Ok(Call::Direct(method)),
        _ if has_receiver && model.is_flat.get() => Ok(Call::Dispatch),
        _ if !has_receiver && model.is_complete && is_field => Ok(Call::Field),
        // A parent in another file may have a field of that name, so then the linker decides.
        Some(_) if !has_receiver && model.is_complete => {
            let values = [("name", name), ("class", model.name())];
            fail_at(model.syntax.template, ErrorCode::StaticThroughReceiver, head, &values)
        }
        _ => Ok(Call::Linked(if is_optional { "optional" } else { "this" })),
    }
}

fn resolve_super_call(
    model: &ClassModel,
    caller: &MethodModel,
    ReceiverCall { name, head, .. }: ReceiverCall,
) -> Result<Call> {
    let has_receiver = caller.receiver.is_some();
    let method = model.inherited.get(name);
    let is_callable = method.is_some_and(|it| !it.is_abstract && it.receiver.is_some() == has_receiver);
    if !is_callable && (method.is_some() || model.is_complete) {
        let kind = if has_receiver { "method" } else { "static function" };
        let values = [("class", model.tag), ("name", name), ("kind", kind)];
        return fail_at(model.syntax.template, ErrorCode::SuperMissing, head, &values);
    }
    Ok(match method {
        Some(method) if model.is_flat.get() => Call::Direct(method),
        _ => Call::Linked(if has_receiver { "super" } else { "staticSuper" }),
    })
}
