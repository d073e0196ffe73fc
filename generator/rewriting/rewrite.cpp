#include "rewriting/rewrite.hpp"

#include <algorithm>

#include "rewriting/output.hpp"
#include "rewriting/walk.hpp"

namespace cocogen::rewriting {

Printed rewrite(const spec::Spec& input, core::Module& module, const Context& context,
                Diagnostics& diagnostics) {
  const spec::RocqFile& rocq = *input.rocq;
  if (!input.library.empty()) return source::edited(rocq.file, {});
  const Plan plan(rocq, context.is_wanted);
  Findings findings;
  if (plan.end() > 0) {
    const source::Sentence& first =
        std::ranges::find_if(rocq.statements, [&](const spec::Statement& each) {
          return each.role == source::Role::Corecursive || each.hinted() ||
                 &each == &rocq.statements[plan.end() - 1];
        })->sentence;
    asking::Session* const session =
        context.open_session({rocq.file, first.begin(), first.tokens.front().end()});
    Diagnostics own;
    if (session != nullptr) findings = Walk(rocq, plan, *session, module, context, own).run();
    for (const Diagnostic& diagnostic : own.all()) diagnostics.report(diagnostic);
    if (session == nullptr || own.failed()) return {};
  }
  return output(input, plan, findings, diagnostics);
}

}  // namespace cocogen::rewriting
