#include "model/run/result.h"

#include "model/data/numbers.h"
#include "model/format.h"
#include "model/io/files.h"
#include "model/io/output_paths.h"
#include "model/messages.h"

#include <cmath>

namespace sympatry {
namespace {

constexpr Concern longRun{"long-run", Weight::CouldChange};

} // namespace

QString Progress::textIn(const WorkUnit& name) const {
    QString all = counted(requested, name.one, name.many);
    if (state == State::Complete)
        return all;
    const QString part = countText(done()) + " of " + all;
    return state == State::Running ? part + " so far" : "stopped after " + part;
}

QString Progress::unfinishedText() const {
    return state == State::Complete ? QString() : QString("These numbers are unfinished: %1.").arg(text());
}

QJsonObject Result::commonJson() const {
    return {{"null", toQString(infoOf(settings.null.kind).id)},
            {"simulations", static_cast<qint64>(progress.done())},
            {"seed", static_cast<qint64>(settings.seed)},
            {"alpha", settings.alpha},
            {"verdict", verdict().text()}};
}

std::optional<Verdict> Result::tooFewSimulations(Tail tail) const {
    const double leastP = (tail == Tail::TwoSided ? 2 : 1) / static_cast<double>(progress.done() + 1);
    if (leastP <= settings.alpha)
        return std::nullopt;
    if (progress.state == Progress::State::Running)
        return Verdict{Verdict::Outcome::Undecided, "The first simulations are running"};
    if (progress.requested == 0)
        return Verdict{Verdict::Outcome::Withheld,
                       "There are no simulations, so there is no Monte Carlo test"};
    return Verdict{Verdict::Outcome::Withheld,
                   QString("There are too few simulations for a test at the %1 level (%2)")
                       .arg(percent(settings.alpha), progress.text())};
}

Verdict Result::unlessWithheld(Verdict verdict) const {
    const Cautions grave = cautions.ofWeight(Weight::Withholds);
    if (grave.isEmpty())
        return verdict;
    return {.outcome = Verdict::Outcome::Withheld,
            .statement = "These data cannot answer the question as it is set",
            .withheldBy = grave.all().front().text};
}

std::optional<Plot> Result::mainPlot() const {
    for (Picture& picture : pictures())
        if (Plot* plot = std::get_if<Plot>(&picture))
            return std::move(*plot);
    return std::nullopt;
}

void Result::addFocus(QJsonObject& json, const Focus& focus) {
    json["from"] = focus.from.isEmpty() ? QJsonValue() : focus.from;
    json["to"] = focus.isPair() ? focus.to : QJsonValue();
}

void requireRoom(std::size_t replicates, std::size_t width) {
    constexpr std::size_t mostStoredValues = 250'000'000;
    const std::size_t most = mostStoredValues / std::max<std::size_t>(width, 25);
    if (replicates > most)
        refuse(
            QString("%1 would take more than 2 GB to hold. Ask for at most %2, or analyse fewer classes or "
                    "distances.")
                .arg(counted(replicates, "simulation"), countText(most)),
            "--sims");
}

Prepared withoutSimulation(std::shared_ptr<Result> result, const Settings& settings,
                           const Cautions& cautions) {
    return {nullptr, 0, settings, cautions, [result = std::move(result)](const Progress&) { return result; }};
}

std::shared_ptr<Result> Prepared::resultAt(Progress progress) const {
    progress.unit = unit;
    std::shared_ptr<Result> result = summarise(progress);
    result->settings = settings;
    result->cautions += cautions;
    if (progress.state == Progress::State::Running && !notice.isEmpty())
        result->cautions.add(longRun, notice);
    result->progress = std::move(progress);
    return result;
}

void saveLongTable(const Result& result, const QString& path) {
    requireTableEnding(path);
    QByteArray bytes;
    result.visitLongTable([&](const ResultTable& part) {
        bytes += delimited(part.forFiles().mid(bytes.isEmpty() ? 0 : 1), separatorFor(path)).toUtf8();
    });
    if (bytes.isEmpty())
        refuse("This result has no curves for a long table.");
    writeFile(path, bytes);
}

void saveReplicates(const Result& result, const QString& path) {
    if (result.progress.isByItems())
        refuse("The simulations of so many curves are not kept. Run one class or pair to save them.");
    requireTableEnding(path);
    const QChar separator = separatorFor(path);
    QByteArray bytes = delimited({QStringList("simulation") + result.replicateNames()}, separator).toUtf8();
    for (std::size_t i = 0; i < result.progress.replicates.size(); ++i) {
        QStringList row(QString::number(i + 1));
        for (const double value : result.progress.replicates.row(i))
            row << (std::isfinite(value) ? exactText(value) : missingText);
        bytes += row.join(separator).toUtf8() + '\n';
    }
    writeFile(path, bytes);
}

} // namespace sympatry
