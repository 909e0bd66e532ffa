#include "engine/statistics/curves/mark_curve.h"

#include "engine/errors.h"

#include <numeric>

namespace sympatry {
namespace {

CurveRequest checkedForMarks(const CurveRequest& request, const NullModel& null) {
    if (null.kind != NullKind::Marks)
        throw InputError(std::string(infoOf(request.function).id) +
                         " is tested by shuffling marks. Choose the null model “marks”.");
    if (request.function == CurveKind::MarkVariogram && !request.classes.oneClass())
        throw InputError(
            "The mark variogram compares marks of one kind. Choose the same class twice, or all points.");
    return request;
}

double meanOf(const std::vector<double>& marks) {
    return std::accumulate(marks.begin(), marks.end(), 0.0) / static_cast<double>(marks.size());
}

double varianceOf(const std::vector<double>& marks) {
    const double mean = meanOf(marks);
    double squares = 0;
    for (const double mark : marks)
        squares += (mark - mean) * (mark - mean);
    return squares / static_cast<double>(marks.size() - 1);
}

} // namespace

MarkCurve::Members MarkCurve::membersOf(const Pattern& pattern, std::optional<Label> label,
                                        CurveKind function) {
    Members members;
    for (std::uint32_t id = 0; id < pattern.size(); ++id) {
        if (label && pattern.labels[id] != label)
            continue;
        members.places.push_back(pattern.points[id]);
        members.ids.push_back(id);
        members.marks.push_back(pattern.marks.at(id));
    }
    if (members.ids.empty())
        throw InputError("No point of " + pattern.nameOf(label) +
                         " has a mark. Choose another class or another column.");
    if (function != CurveKind::MarkVariogram &&
        (std::ranges::min(members.marks) < 0 || meanOf(members.marks) == 0))
        throw InputError(std::string(infoOf(function).name) +
                         " needs marks of 0 or more, and some are negative, or all are 0. Use the variogram, "
                         "or read only the rows whose mark is at least 0.");
    return members;
}

MarkCurve::MarkCurve(const Pattern& pattern, const Window& window, const CurveRequest& request,
                     const NullModel& null, const std::stop_token& stop)
    : FixedPairCurve(checkedForMarks(request, null), window),
      m_centres(membersOf(pattern, request.classes.from, request.function)),
      m_targets(membersOf(pattern, request.classes.oneClass() ? request.classes.from : request.classes.to,
                          request.function)),
      m_shuffle(pattern, m_targets.ids, null),
      m_pairs(window, ringsIn(window, m_targets.ids.size(), pattern.tieTolerance()), m_centres.places,
              m_targets.places, request.classes.oneClass(), stop) {
    double scale = meanOf(m_targets.marks);
    if (request.function == CurveKind::MarkCorrelation)
        scale *= meanOf(m_centres.marks);
    else if (request.function == CurveKind::MarkVariogram)
        scale = varianceOf(m_targets.marks);
    else
        m_byTarget = m_pairs.byTarget(stop);
    m_divisors = m_byTarget.empty() ? m_pairs.total(stop) : totalsOf(m_byTarget);
    for (double& divisor : m_divisors)
        divisor *= scale;
    observe(curvesOf(inOneLane(m_targets.marks), stop));
}

LaneValues MarkCurve::curvesOf(const LaneValues& values, const std::stop_token& stop) const {
    if (request().function == CurveKind::MeanMark)
        return divided(weightedSums(m_byTarget, values), m_divisors);
    const PairTerm term =
        request().function == CurveKind::MarkCorrelation ? PairTerm::Product : PairTerm::HalfSquaredGap;
    if (request().classes.oneClass())
        return divided(m_pairs.sum(term, values, values, stop), m_divisors);
    LaneValues held(m_centres.marks.size(), values.lanes);
    for (std::size_t lane = 0; lane < values.lanes; ++lane)
        held.setLane(lane, m_centres.marks);
    return divided(m_pairs.sum(term, held, values, stop), m_divisors);
}

} // namespace sympatry
