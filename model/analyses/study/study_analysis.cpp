#include "model/analyses/study/study_analysis.h"

#include "model/data/numbers.h"
#include "model/format.h"
#include "model/messages.h"

namespace sympatry {
namespace {

constexpr Concern untestedTrials{"untested-trials", Weight::ForTheRecord};
constexpr Concern cannotReject{"cannot-reject", Weight::CouldChange};

/// A number, a list, or a list of rows.
QJsonValue shaped(const StudySimulation& simulation, std::size_t outcome,
                  const std::function<QJsonValue(std::size_t)>& read) {
    const Outcome::Shape shape = simulation.outcomes()[outcome].shape;
    QJsonArray rows;
    QJsonArray row;
    for (std::size_t index = 0; index < simulation.sizeOf(outcome); ++index) {
        row.append(read(simulation.startOf(outcome) + index));
        if (shape == Outcome::Shape::Matrix && (index + 1) % simulation.classCount() == 0)
            rows.append(std::exchange(row, {}));
    }
    if (shape == Outcome::Shape::Single)
        return row.first();
    return shape == Outcome::Shape::Radii ? row : rows;
}

} // namespace

Job studyJob(const StudyPlan& plan, const BaseData& baseData, const Settings& settings) {
    return [=](const std::stop_token& stop) {
        const auto simulation = std::make_shared<const StudySimulation>(plan, baseData, stop);
        const auto summarise = [simulation, alpha = settings.alpha](const Progress& progress) {
            auto result = std::make_shared<StudyResult>();
            result->simulation = simulation;
            result->estimates = simulation->estimates(progress.replicates, alpha);
            std::size_t untested = 0;
            for (std::size_t trial = 0; trial < progress.replicates.size(); ++trial)
                untested += std::ranges::none_of(progress.replicates.row(trial),
                                                 [](double value) { return std::isfinite(value); })
                                ? 1
                                : 0;
            if (untested > 0)
                result->cautions.add(untestedTrials,
                                     QString("%1 could not be tested, as when a class has fewer than two "
                                             "points. The figures leave them out.")
                                         .arg(counted(untested, "trial")));
            if (const std::size_t each = simulation->plan().simulations;
                each > 0 && alpha * static_cast<double>(each + 1) < 2)
                result->cautions.add(
                    cannotReject, "With so few simulations in each trial, a two-sided Monte Carlo test can "
                                  "never reject.");
            return result;
        };
        return Prepared{simulation, plan.trials * plan.cases.size(), settings, Cautions(), summarise};
    };
}

std::vector<StudyResult::Column> StudyResult::columns() const {
    const auto letter = [](std::size_t label) {
        return label < 26 ? QString(QChar('A' + static_cast<int>(label))) : QString::number(label + 1);
    };
    std::vector<Column> all;
    for (std::size_t outcome = 0; outcome < simulation->outcomes().size(); ++outcome) {
        const Outcome& each = simulation->outcomes()[outcome];
        for (std::size_t index = 0; index < simulation->sizeOf(outcome); ++index) {
            const QString name = toQString(each.name);
            if (each.shape == Outcome::Shape::Single) {
                all.push_back({outcome, index, name, name});
                continue;
            }
            QString part = QString("radius %1").arg(index + 1);
            if (each.shape == Outcome::Shape::Matrix)
                part = letter(index / simulation->classCount()) + " → " +
                       letter(index % simulation->classCount());
            all.push_back({outcome, index, name + ", " + part, part});
        }
    }
    return all;
}

std::size_t StudyResult::firstColumn() const {
    const auto& outcomes = simulation->outcomes();
    const auto found = std::ranges::find(outcomes, plan().shownKey, &Outcome::key);
    return found == outcomes.end() ? 0 : simulation->startOf(found - outcomes.begin()) + plan().shownIndex;
}

std::optional<double> StudyResult::published(std::size_t studyCase, const Column& column) const {
    const std::vector<Published>& figures = plan().cases[studyCase].published;
    const auto found =
        std::ranges::find(figures, simulation->outcomes()[column.outcome].key, &Published::key);
    return found == figures.end() || std::isnan(found->values[column.index])
               ? std::nullopt
               : std::optional(found->values[column.index]);
}

ResultTable StudyResult::table() const {
    ResultTable table{
        "study", {{"Case"}, {"Measure"}, {"Kind"}, {"Value"}, {"Low"}, {"High"}, {"Trials"}, {"Published"}}};
    const std::vector<Column> all = columns();
    for (std::size_t each = 0; each < estimates.size(); ++each) {
        for (std::size_t column = 0; column < all.size(); ++column) {
            const Estimate& estimate = estimates[each][column];
            const std::optional<double> figure = published(each, all[column]);
            if (estimate.value)
                table.add({toQString(plan().cases[each].label), all[column].name,
                           simulation->outcomes()[all[column].outcome].kind == Outcome::Kind::P ? "rejects"
                                                                                                : "mean",
                           estimate.value, estimate.low, estimate.high, estimate.trials,
                           figure ? TableCell(rounded(*figure, 6)) : TableCell()});
        }
    }
    return table;
}

Verdict StudyResult::ownVerdict() const {
    const bool isComplete = progress.state == Progress::State::Complete;
    QString trials = counted(plan().trials, "trial");
    if (!isComplete)
        trials = QString("%1 of %2").arg(countText(progress.done() / plan().cases.size()), trials);
    if (plan().cases.size() > 1)
        trials += " for each of " + counted(plan().cases.size(), "case");
    return {.outcome = progress.state == Progress::State::Running ? Verdict::Outcome::Undecided
                                                                  : Verdict::Outcome::Described,
            .statement =
                QString(isComplete ? "These figures are from %1" : "These figures are unfinished, from %1")
                    .arg(trials),
            .qualifiers = {QString("Tests are at the %1 level.").arg(percent(settings.alpha)),
                           "Rejection rates have a 95% confidence interval; means have the range of the "
                           "middle 95% of trials."}};
}

QString StudyResult::text() const {
    return QString("%1, %2 in each trial, seed %3.\n\n")
               .arg(toQString(plan().name), counted(plan().simulations, "simulation"),
                    QString::number(settings.seed)) +
           table().forTerminal();
}

QStringList StudyResult::replicateNames() const {
    QStringList names;
    for (const Column& column : columns())
        names << column.name;
    return names;
}

QJsonObject StudyResult::json() const {
    const std::vector<Column> all = columns();
    QJsonArray cases;
    for (std::size_t each = 0; each < estimates.size(); ++each) {
        const StudyCase& own = plan().cases[each];
        QJsonObject parameters;
        for (const auto& [id, value] : own.values)
            parameters[toQString(id)] = value;
        QJsonObject object{{"scenario", toQString(own.generator)},
                           {"label", toQString(own.label)},
                           {"parameters", parameters}};
        for (std::size_t outcome = 0; outcome < simulation->outcomes().size(); ++outcome) {
            const auto put = [&](const QString& suffix, const std::function<QJsonValue(std::size_t)>& read) {
                const QString key = toQString(simulation->outcomes()[outcome].key);
                QJsonObject group = object[key.section('.', 0, 0) + suffix].toObject();
                group[key.section('.', 1)] = shaped(*simulation, outcome, read);
                object[key.section('.', 0, 0) + suffix] = group;
            };
            const std::vector<Estimate>& row = estimates[each];
            put("", [&](std::size_t column) { return toJson(row[column].value); });
            put("_interval", [&](std::size_t column) {
                return row[column].value ? QJsonArray{row[column].low, row[column].high} : QJsonValue();
            });
            if (std::ranges::count(own.published, simulation->outcomes()[outcome].key, &Published::key) > 0)
                put("_published", [&](std::size_t column) {
                    return published(each, all[column]) ? QJsonValue(*published(each, all[column]))
                                                        : QJsonValue();
                });
        }
        cases.append(object);
    }
    QJsonObject json =
        cases.size() == 1 ? cases.first().toObject() : QJsonObject{{"scenario", toQString(plan().id)}};
    json["cases"] = cases;
    json["trials"] = static_cast<qint64>(plan().trials);
    json["simulations"] = static_cast<qint64>(plan().simulations);
    json["seed"] = static_cast<qint64>(settings.seed);
    json["alpha"] = settings.alpha;
    return json;
}

Methods StudyResult::methods() const {
    Methods methods;
    methods.add(QString("We generated %1 for each of %2 (%3), with seed %4, and tested each at the %5 level, "
                        "using %6 for Monte Carlo tests.")
                    .arg(counted(progress.done() / plan().cases.size(), "data set"),
                         counted(plan().cases.size(), "case"), toQString(plan().name),
                         QString::number(settings.seed), percent(settings.alpha),
                         counted(plan().simulations, "simulation")));
    methods.add("Rejection rates have Wilson 95% confidence intervals.");
    return methods;
}

} // namespace sympatry
