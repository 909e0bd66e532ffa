#include "model/run/fate_scope.h"

#include "model/data/fate_classes.h"

namespace sympatry {

bool asksOfFateColumn(const DataSet& data, const Focus& focus) {
    const QStringList names = fatesBesideClasses(data);
    return names.contains(focus.from) || names.contains(focus.to);
}

std::shared_ptr<const Scope> makeFateScope(const DataSet& data, const Settings& settings) {
    const QStringList among = settings.scope.classes.value_or(data.classNames);
    QStringList apart{settings.focus.from, settings.focus.to};
    apart.removeIf([&](const QString& name) { return !among.contains(name); });
    ScopeSettings byFate = settings.scope;
    byFate.classes.reset();
    return makeScope(labelledByFate(data, among, apart), byFate);
}

} // namespace sympatry
