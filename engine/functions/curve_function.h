#pragma once

#include "engine/functions/pair_counter.h"
#include "engine/geometry/distances.h"
#include "engine/patterns/sample.h"
#include "engine/references.h"

#include <memory>
#include <string>

namespace sympatry {

enum class CurveKind {
    K,
    L,
    PairCorrelation,
    ORing,
    D,
    G,
    F,
    J,
    MarkCorrelation,
    MeanMark,
    MarkVariogram,
    Connection,
    Share,
    Crowding
};

/// What a function reads: where its classes lie; their marks; or how the classes are dealt among all the
/// points.
enum class CurveSubject { Places, Marks, Labels };

/// What a function counts, which decides the edge corrections that suit it.
enum class CurveBasis { Discs, Rings, Nearest };

/// What stays the same in every simulation. The window must outlive the function.
struct CurveInput {
    const Window& window;
    std::span<const double> distances;
    Correction correction;
    std::size_t fromCount;
    std::size_t toCount;
    bool oneClass;
    double tolerance;
    std::stop_token stop;
    /// Of the kernel that smooths over distance, if not the usual one.
    std::optional<double> halfWidth = {};
};

/// An estimator of a summary function. It writes NaN at a distance at which it has no value.
class CurveFunction {
public:
    virtual ~CurveFunction() = default;
    virtual void evaluate(const Sample& sample, std::span<double> values,
                          const std::stop_token& stop) const = 0;
};

/// A function of sums over pairs. Under a labelling null, the sums of a whole batch come from one pass.
class PairFunction : public CurveFunction {
public:
    enum class Role { From, To };

    struct Pass {
        Role centres;
        Role targets;
    };

    void evaluate(const Sample& sample, std::span<double> values, const std::stop_token& stop) const override;

    const PairCounter& counter() const { return m_counter; }
    const std::vector<Pass>& passes() const { return m_passes; }
    /// Takes the totals of each pass.
    virtual void finish(std::span<const PairTotals> totals, std::span<double> values) const = 0;

protected:
    PairFunction(PairCounter counter, std::vector<Pass> passes)
        : m_counter(std::move(counter)), m_passes(std::move(passes)) {}

    static Pass fromTo(bool oneClass) { return {Role::From, oneClass ? Role::From : Role::To}; }

private:
    PairCounter m_counter;
    std::vector<Pass> m_passes;
};

/// How results speak of a function. {from} and {to} stand for the classes' names; {points} and {Points} for
/// "the oak points" or "the points", of the targets. For marks, {things} and {Things} may be trees, and
/// {near} is "within 5 m of" or the like.
struct CurveWording {
    std::string_view title;
    /// Followed by `above` or `below`, and then "than expected".
    std::string_view subject;
    std::string_view above;
    std::string_view below;
    /// A sentence that follows a departure.
    std::string_view caveat = {};
};

struct CurveInfo {
    CurveKind kind;
    /// As on the command line and in JSON.
    std::string_view id;
    std::string_view name;
    /// The quantity on the vertical axis.
    std::string_view formula;
    /// Its unit is the unit of length to this power.
    int lengthPower;
    CurveBasis basis;

    /// Both are null unless it is a function of places.
    std::unique_ptr<CurveFunction> (*make)(const CurveInput&);
    /// Its value under CSR, for targets of this intensity.
    double (*underCsr)(double r, double intensity);
    std::string_view description;
    CurveWording ofOneClass;
    CurveWording ofPair;
    bool canBeWeighted = false;
    /// What the methods add to the formula.
    std::string_view definition = {};
    Reference source = baddeley2015;
    CurveSubject subject = CurveSubject::Places;

    Correction usualCorrection() const {
        return basis == CurveBasis::Nearest ? Correction::Border : Correction::Isotropic;
    }
};

std::span<const CurveInfo> curveFunctions();
const CurveInfo& infoOf(CurveKind kind);

/// Of the kernel of g and O: Stoyan's rule, on the intensity of the targets.
double kernelHalfWidth(double area, std::size_t targets);

} // namespace sympatry
