#include "engine/statistics/curves/pair_rows.h"

#include "engine/errors.h"
#include "engine/shared_work.h"

namespace sympatry {

struct PairRows::Column {
    Pair pair;
    std::unique_ptr<CurveFunction> function;
    std::shared_ptr<Batch> values;
    /// Set where it is counted in one pass with the others of its row.
    const PairFunction* shared = nullptr;
    const WeightedFunction* weighted = nullptr;
};

PairRows::PairRows(const Pattern& pattern, const Window& window, const CurveRequest& request, NullModel null,
                   std::vector<Label> classes, const std::stop_token& stop)
    : m_pattern(pattern), m_window(window), m_request(completed(request, window)), m_null(std::move(null)),
      m_classes(std::move(classes)), m_sampler(pattern, window, testablePairs(), m_null, stop) {
    m_request.classes = {};
    prepareWeights(m_sampler, pattern, window, m_request, m_null.kind);
}

PairRows::Pair PairRows::pairAt(std::size_t row, std::size_t column) const {
    Pair pair{m_request};
    pair.request.classes = {m_classes[row], m_classes[column]};
    pair.problem = whyNoCurve(m_pattern, pair.request, m_null);
    return pair;
}

std::vector<ClassPair> PairRows::testablePairs() const {
    std::vector<ClassPair> pairs;
    for (std::size_t cell = 0; cell < m_classes.size() * m_classes.size(); ++cell)
        if (const Pair pair = pairAt(cell / m_classes.size(), cell % m_classes.size()); !pair.problem)
            pairs.push_back(pair.request.classes);
    if (pairs.empty())
        throw InputError(*pairAt(0, m_classes.size() - 1).problem);
    return pairs;
}

void PairRows::evaluate(std::span<const Column> columns, std::uint64_t seed, std::size_t replicate,
                        const std::stop_token& stop) const {
    std::optional<Sampler::Draw> draw;
    std::vector<const Column*> together;
    std::vector<Point> targets;
    std::vector<std::uint32_t> groupOf;
    std::vector<double> weights;
    for (const Column& column : columns) {
        if (!column.function)
            continue;
        // Each column then has a labelling of its own, and they are too large to keep.
        if (!draw || m_null.kind == NullKind::ColumnFixed)
            draw.emplace(m_sampler, seed, replicate);
        const Sample sample = draw->sampleOf(column.pair.request.classes);
        if (!column.shared) {
            column.function->evaluate(sample, column.values->row(replicate), stop);
            continue;
        }
        targets.insert(targets.end(), sample.to.places.begin(), sample.to.places.end());
        groupOf.resize(targets.size(), static_cast<std::uint32_t>(together.size()));
        if (column.weighted)
            std::ranges::copy(column.weighted->weightsOf(sample.to, sample.intensities),
                              std::back_inserter(weights));
        together.push_back(&column);
    }
    if (together.empty())
        return;
    const Column& first = *together.front();
    const Sample sample = draw->sampleOf(first.pair.request.classes);
    const std::vector<double> centres =
        first.weighted ? first.weighted->weightsOf(sample.from, sample.intensities) : std::vector<double>();
    const std::vector<PairTotals> totals = first.shared->counter().countByGroup(
        sample.from.places, targets, groupOf, together.size(), stop, {centres, weights});
    for (std::size_t i = 0; i < together.size(); ++i)
        together[i]->shared->finish({&totals[i], 1}, together[i]->values->row(replicate));
}

void PairRows::simulate(std::size_t row, std::uint64_t seed, std::size_t simulations,
                        const std::stop_token& stop, const std::function<void(const Pair&)>& take) const {
    constexpr std::size_t mostValuesHeld = 12'000'000;
    const std::size_t width = m_request.distances.size();
    const std::size_t block = std::max<std::size_t>(1, mostValuesHeld / (width * (simulations + 1)));
    const bool canShare = m_request.correction != Correction::Border && m_null.kind != NullKind::ColumnFixed;
    const double tolerance = m_pattern.tieTolerance();
    for (std::size_t first = 0; first < m_classes.size(); first += block) {
        std::vector<Column> columns;
        const PairFunction* leader = nullptr;
        for (std::size_t index = first; index < std::min(first + block, m_classes.size()); ++index) {
            Column& column = columns.emplace_back(Column{pairAt(row, index)});
            Pair& pair = column.pair;
            if (pair.problem)
                continue;
            const Sample sample = m_sampler.observed(pair.request.classes);
            column.function = makeEstimator(pair.request, m_window, sample, tolerance, stop);
            column.values = std::make_shared<Batch>(seed, 0, simulations, width);
            pair.targets = sample.to.size();
            pair.observed.resize(width);
            column.function->evaluate(sample, pair.observed, stop);
            column.weighted = dynamic_cast<const WeightedFunction*>(column.function.get());
            const auto* plain = column.weighted ? &column.weighted->plain()
                                                : dynamic_cast<const PairFunction*>(column.function.get());
            if (canShare && index != row && plain && plain->passes().size() == 1 &&
                (!leader || leader->counter().countsLike(plain->counter())))
                leader = column.shared = plain;
        }
        forEachShared(Parts(simulations, 1),
                      [&](std::size_t replicate) { evaluate(columns, seed, replicate, stop); });
        for (Column& column : columns) {
            if (column.values)
                column.pair.replicates.append(column.values);
            take(column.pair);
        }
    }
}

} // namespace sympatry
