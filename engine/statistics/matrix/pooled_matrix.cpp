#include "engine/statistics/matrix/pooled_matrix.h"

#include "engine/errors.h"
#include "engine/neighbours/neighbour_matrix.h"
#include "engine/nulls/label_shuffle.h"
#include "engine/random.h"

namespace sympatry {
namespace {

std::vector<Label> labelsIn(const Pattern& pattern) {
    std::vector<Label> present;
    const std::vector<std::size_t> sizes = pattern.classSizes();
    for (std::size_t label = 0; label < sizes.size(); ++label)
        if (sizes[label] > 0)
            present.push_back(static_cast<Label>(label));
    return present;
}

Pattern withOwnClasses(const Pattern& pattern) {
    const std::vector<Label> present = labelsIn(pattern);
    Pattern own{pattern.points, pattern.labels, present.size(), pattern.surface};
    for (Label& label : own.labels)
        label = static_cast<Label>(std::ranges::lower_bound(present, label) - present.begin());
    for (const Label label : present)
        if (label < pattern.classNames.size())
            own.classNames.push_back(pattern.classNames[label]);
    return own;
}

bool holdsOneClass(NullKind null) {
    return null == NullKind::RowFixed || null == NullKind::ColumnFixed;
}

class PooledMatrix : public MatrixNull {
public:
    PooledMatrix(const PlotMatrices& plots, std::vector<std::size_t> sizes)
        : m_plots(plots), m_sizes(std::move(sizes)) {}

    MatrixTheory theory(const std::stop_token& stop) const override {
        const NullModel& null = m_plots.front()->null();
        if ((null.kind == NullKind::RandomLabelling || null.kind == NullKind::RestrictionSet) &&
            null.strata.empty()) {
            std::vector<LabelMoments> moments;
            bool hasIsolatedPoints = false;
            for (const auto& plot : m_plots) {
                moments.emplace_back(plot->graph(), plot->pattern(), plot->null().restricted, stop);
                hasIsolatedPoints = hasIsolatedPoints || plot->graph().isolatedPoints() > 0;
            }
            return labellingTheory(moments, m_sizes, hasIsolatedPoints, stop);
        }
        const std::size_t classes = m_sizes.size();
        const bool areSeparate = holdsOneClass(null.kind) || infoOf(null.kind).keepsRowClass;
        MatrixTheory theory{std::vector(classes * classes, CellMoments{0.0, 0.0}),
                            std::vector(classes * classes, areSeparate ? CellMoments{Undefined::SeparateNulls,
                                                                                     Undefined::SeparateNulls}
                                                                       : CellMoments()),
                            {Undefined::NoExactCovariance, Undefined::NoExactCovariance,
                             std::vector<MatrixTest>(classes, Undefined::NoExactCovariance)}};
        const auto add = [](Value& sum, Value more) {
            if (sum)
                sum = more ? Value(*sum + *more) : more;
        };
        for (const auto& plot : m_plots) {
            for (std::size_t cell = 0; cell < theory.counts.size(); ++cell) {
                add(theory.counts[cell].mean, plot->moments(cell).mean);
                add(theory.counts[cell].variance, plot->moments(cell).variance);
            }
        }
        for (std::size_t label = 0; holdsOneClass(null.kind) && label < classes; ++label)
            theory.counts[label * (classes + 1)] = {Undefined::FixedDiagonal, Undefined::FixedDiagonal};
        return theory;
    }

    std::size_t batchSize() const override {
        std::size_t size = 1;
        for (const auto& plot : m_plots)
            size = std::max(size, plot->batchSize());
        return size;
    }

    void simulate(Batch& batch, const std::stop_token& stop) const override {
        for (const auto& plot : m_plots)
            plot->addTo(batch, stop);
    }

private:
    const PlotMatrices& m_plots;
    std::vector<std::size_t> m_sizes;
};

} // namespace

PlotMatrix::PlotMatrix(const Pattern& pattern, const Window& window, Neighbourhood neighbourhood,
                       NullModel null, std::size_t plot, const std::stop_token& stop)
    : m_pattern(pattern), m_null(std::move(null)), m_plot(plot), m_own(withOwnClasses(pattern)),
      m_graph(m_own, neighbourhood, stop), m_observed(neighbourMatrix(m_graph, m_own, stop)),
      m_places(pattern.classCount * pattern.classCount) {
    if (const auto reason = whyUnavailable(m_null.kind, pattern.classCount, window))
        throw InputError(*reason);
    const std::vector<Label> present = labelsIn(pattern);
    for (std::uint32_t cell = 0; cell < m_observed.size(); ++cell)
        m_places[present[cell / present.size()] * pattern.classCount + present[cell % present.size()]] = cell;
    if (!canVary())
        return;
    m_tableNull = makeMatrixNull({m_own, window, m_graph, neighbourhood, m_null, m_observed}, stop);
    m_moments = m_tableNull->theory(stop).counts;
}

bool PlotMatrix::canVary() const {
    if (m_own.classCount < (holdsOneClass(m_null.kind) ? 3 : 2))
        return false;
    if (infoOf(m_null.kind).movesPoints() || holdsOneClass(m_null.kind))
        return true;
    try {
        const LabelShuffle shuffle(m_own.labels, m_null.restricted, m_null.strata);
    } catch (const InputError&) {
        return false;
    }
    return true;
}

CellMoments PlotMatrix::moments(std::size_t cell) const {
    return m_places[cell] && m_tableNull ? m_moments[*m_places[cell]] : CellMoments{observed(cell), 0.0};
}

std::vector<ClassParameters> PlotMatrix::parameters() const {
    if (!m_tableNull)
        return {};
    const std::vector<Label> present = labelsIn(m_pattern);
    std::vector<ClassParameters> all = m_tableNull->parameters();
    for (ClassParameters& each : all)
        each.label = present[*each.label];
    return all;
}

void PlotMatrix::addTo(Batch& batch, const std::stop_token& stop) const {
    Batch own(seedOfPlot(batch.seed(), m_plot), batch.first(), batch.size(), m_observed.size());
    if (m_tableNull)
        m_tableNull->simulate(own, stop);
    for (std::size_t i = 0; i < batch.size(); ++i)
        for (std::size_t cell = 0; cell < m_places.size(); ++cell)
            if (m_places[cell])
                batch.row(i)[cell] += m_tableNull ? own.row(i)[*m_places[cell]] : observed(cell);
}

std::unique_ptr<MatrixNull> makePooledMatrix(const PlotMatrices& plots, std::vector<std::size_t> classSizes) {
    return std::make_unique<PooledMatrix>(plots, std::move(classSizes));
}

} // namespace sympatry
