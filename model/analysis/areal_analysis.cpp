#include "model/analysis/areal_analysis.h"

#include "model/messages.h"

namespace sympatry {

std::shared_ptr<const ArealStudy> makeArealStudy(const std::shared_ptr<const DataSet>& data,
                                                 const Settings& settings, const std::stop_token& stop) {
    const AreaSettings& areas = settings.areas;
    if (!data->units)
        refuse(QString("%1 holds points, and the areal tests are for polygons. Open a layer of polygons.")
                   .arg(data->fileName()));
    if (!areas.positives)
        refuse("Choose the positive units: by a condition on a column, or by picking them on the map.",
               "--positive");
    if (const auto reason = whyNotForAreas(settings.null.kind))
        refuse(toQString(*reason), "--null");

    auto study = std::make_shared<ArealStudy>(ArealStudy{.data = data});
    const RowMask* restriction = settings.null.inUse().restriction.get();
    PointMask kept;
    PointMask restricted;
    std::vector<Label> labels;
    for (const std::uint32_t row : data->rows) {
        kept.push_back(!areas.positives->missing[row]);
        if (!kept.back())
            continue;
        study->rows.push_back(row);
        labels.push_back(areas.positives->rows[row] ? 1 : 0);
        restricted.push_back(restriction && (*restriction)[row]);
    }
    if (labels.empty())
        refuse(QString("No unit has a value for %1. Choose another column.").arg(areas.positives->text()),
               "--positive");
    if (settings.null.kind == NullKind::RestrictionSet && std::ranges::count(restricted, true) == 0)
        refuse("The restriction set holds none of the units. Add those that keep their value.",
               "--restrict and --restrict-region");

    const auto geometry = std::make_shared<const ArealGeometry>(
        labels.size() == kept.size() ? data->units : std::make_shared<const UnitMap>(data->units->only(kept)),
        areas.radii,
        areas.centres == AreaSettings::Centres::RandomPoints ? std::optional(settings.seed) : std::nullopt,
        stop);
    study->simulation = std::make_shared<const ArealSimulation>(
        geometry, labels, restricted,
        areas.csrTests ? ArealSimulation::CsrTests::Yes : ArealSimulation::CsrTests::No, stop);
    return study;
}

namespace {

QStringList warningsOf(const ArealStudy& study, const Settings& settings) {
    const DataSet& data = *study.data;
    QStringList warnings = data.warnings + data.frame.distortionWarning(study.units().centroids());
    if (const std::size_t missing = data.rows.size() - study.rows.size(); missing > 0)
        warnings
            << QString("Left out of the study area: %1 with a missing value.").arg(counted(missing, "unit"));
    const Contiguity& contiguity = study.simulation->geometry().contiguity;
    if (contiguity.isEmpty())
        warnings << "No unit has a neighbour that touches it, so there is no Moran’s I or General G. The "
                    "PAPF needs no neighbours; for the others, close the gaps in a GIS.";
    else if (contiguity.islands() > 0)
        warnings << QString("%1 no neighbour. Such islands add no pairs to Moran’s I and General G.")
                        .arg(counted(contiguity.islands(), "unit has", "units have"));
    if (std::ranges::any_of(study.ownValues(), [](double value) { return std::isnan(value); }))
        warnings << "Some centroids lie outside the study area, and their smallest discs miss it. Those "
                    "units are left out of M at those radii; random points as centres avoid this.";
    if (settings.areas.csrTests)
        warnings << csrTestsWarning;
    return warnings;
}

} // namespace

std::optional<std::string> whyNotForAreas(NullKind kind) {
    if (kind == NullKind::RandomLabelling || kind == NullKind::RestrictionSet)
        return std::nullopt;
    return "Areal units stay where they are, and have only two values. Use random labelling, with or without "
           "a restriction set.";
}

Job arealJob(std::shared_ptr<const DataSet> data, const Settings& settings) {
    return [data = std::move(data), settings](const std::stop_token& stop) {
        const auto study = makeArealStudy(data, settings, stop);
        const auto summarise = [study, tail = settings.areas.tail,
                                alpha = settings.alpha](const Progress& progress) {
            auto result = std::make_shared<ArealResult>();
            result->study = study;
            result->summary = study->simulation->summarise(progress.replicates, tail, alpha);
            return result;
        };
        return Prepared{study->simulation, settings.table.simulations, settings, warningsOf(*study, settings),
                        summarise};
    };
}

} // namespace sympatry
