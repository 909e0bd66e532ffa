#include "app/cli/layer_flags.h"

#include "app/cli/read_settings.h"
#include "model/data/layer_edits.h"
#include "model/habitat/derived_layer.h"
#include "model/habitat/layer_request.h"
#include "model/run/scope.h"

#include <QFileInfo>

namespace sympatry {
namespace {

LayerRequest requestIn(const QString& text, const Flags& flags) {
    LayerRequest request{text.section('=', 0, 0), text.section('=', 1)};
    if (request.path.isEmpty())
        refuse("--covariate takes a name and a file, as in elevation=dem.tif or soil=soils.gpkg:type.");
    if (!QFileInfo::exists(request.path) && request.path.lastIndexOf(':') > 1) {
        request.field = request.path.section(':', -1);
        request.path = request.path.section(':', 0, -2);
    }
    request.isCategorical = flags.has("categorical") && flags.list("categorical").contains(request.name);
    return request;
}

Derivation derivationIn(const QString& text) {
    const QString how = text.section('=', 1);
    const auto kind = std::ranges::find(derivationKinds, how.section(':', 0, 0).toStdString(),
                                        &Choice<Derivation::Kind>::id);
    if (kind == derivationKinds.end() || !how.contains(':'))
        refuse("--derive takes a name, a kind and what it is made from, as in steep=slope:elevation or "
               "zone=cut:elevation:130,145.",
               "--help");
    Derivation made{text.section('=', 0, 0), kind->kind, how.section(':', 1)};
    if (made.kind == Derivation::Kind::Cut || made.kind == Derivation::Kind::Quadrats) {
        made.from = how.section(':', 1, 1);
        made.numbers = flagNumbers("derive", how.section(':', 2).split(',', Qt::SkipEmptyParts));
    }
    return made;
}

} // namespace

std::shared_ptr<const Source> withLayerFlags(const std::shared_ptr<const Source>& source, const Flags& flags,
                                             ColumnChoice& choice) {
    QStringList names;
    for (const QString& text : flags.texts("covariate") + flags.texts("derive"))
        names << text.section('=', 0, 0);
    for (const QString& name : flags.has("categorical") ? flags.list("categorical") : QStringList())
        if (!names.contains(name))
            refuse(QString("--categorical names %1, which no --covariate does.").arg(inQuotes(name)));
    if (names.isEmpty())
        return source;
    // The points are first read without whatever needs the layers' columns.
    ColumnChoice before = choice;
    std::vector<Condition> conditions;
    for (const QString& text : flags.texts("where"))
        if (Condition condition = Condition::parse(text);
            std::ranges::none_of(names, std::bind_front(&Condition::mentions, condition)))
            conditions.push_back(std::move(condition));
    if (!conditions.empty())
        before.where = Condition::joined(Condition::Kind::All, conditions);
    if (names.contains(before.label.value_or("")) || names.contains(before.secondLabel))
        before.usePlainClasses("");
    auto data = makeDataSet(source, before);
    const auto window = groundOf(*data, readScope(flags, *data).scope);
    // A layer called species or class is not to be taken for the class.
    if (!choice.label) {
        choice.label = data->columns.label;
        choice.secondLabel = data->columns.secondLabel;
    }

    for (const QString& text : flags.texts("covariate"))
        data = withLayer(*data, readLayer(requestIn(text, flags), *data, window->bounds()));
    for (const QString& text : flags.texts("derive"))
        data = withLayer(*data, derivedLayer(derivationIn(text), *data, *window));
    choice.centre = data->columns.centre;
    return data->source;
}

} // namespace sympatry
