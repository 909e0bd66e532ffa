#pragma once

#include "model/analyses/curve/curve_analysis.h"
#include "model/run/item_work.h"

namespace sympatry {

/// The curves of many classes or pairs, with p adjusted over them.
class CurveFamily : public Result {
public:
    struct Pair {
        Focus focus;
        /// Null if there is a problem.
        std::shared_ptr<const CurveResult> curve;
        QString problem;
        /// The global p after Benjamini–Hochberg adjustment. Absent where the curve has no test that can be
        /// trusted.
        Value adjustedP;
        /// The warnings that kept it from having a curve.
        Cautions guards = {};

        /// Whether it has a curve, but a warning withholds that curve's verdict.
        bool isWithheld() const { return curve && !curve->cautions.ofWeight(Weight::Withholds).isEmpty(); }
    };

    struct Tally {
        std::size_t tested = 0;
        std::size_t rejected = 0;
        std::size_t betweenClasses = 0;
        std::size_t discovered = 0;
        std::size_t discoveredBetweenClasses = 0;
    };

    bool awaitsChecks() const override;
    std::shared_ptr<Result> checkedFurther(const std::stop_token& stop) const override;
    QString text() const override;
    std::vector<ResultTable> tables() const override { return {table()}; }
    void visitLongTable(const std::function<void(const ResultTable&)>& take) const override;
    Methods methods() const override;

    virtual QString title() const = 0;
    /// Call it once the pairs are in. It adjusts their p, and warns of too few simulations.
    void settle(const Settings& own, const Progress& now);
    /// The warnings of the curves, merged, and the reasons why some classes or pairs have none.
    Cautions cautionsOfCurves() const;
    /// A curve's own verdict in full or in brief, followed by its adjusted p. Without a curve, the reason.
    QString remarkOn(const Pair& pair) const;
    QString briefRemarkOn(const Pair& pair) const;
    /// The tests, one to a row.
    ResultTable table() const { return m_table; }
    const Tally& tally() const { return m_tally; }
    /// Among `pairs`.
    std::optional<std::size_t> indexOf(const Focus& focus) const;
    /// Null while there is none.
    const CurveResult* firstCurve() const;

    QStringList classNames;
    /// Those that are done.
    std::vector<Pair> pairs;

protected:
    /// "every ordered pair of oak and ash"
    virtual QString subject() const = 0;
    QJsonObject jsonWith(const QString& key) const;
    QString nullPhrase() const;
    virtual std::shared_ptr<CurveFamily> copy() const = 0;

    /// Says how many curves differ from chance.
    Verdict ownVerdict() const override;
    /// Whether any curve has a test yet.
    bool hasTests() const;
    /// Withholds a verdict of no evidence if the simulations are too few for one p to pass the adjustment.
    Verdict unlessTooFewSimulations(Verdict verdict) const;
    /// A sentence that counts and names the classes, or the pairs of two classes, that have no test.
    QStringList untestedText() const;
    /// Without a p, since there is one for each curve.
    Evidence evidence() const;

private:
    QString adjustmentOf(const Pair& pair) const;
    bool coversPairs() const;
    void warnOfFewSimulations(const Settings& own, const Progress& now);

    Tally m_tally;
    ResultTable m_table;
};

/// Runs the curve analysis for this class or pair.
CurveFamily::Pair curveAlone(const std::shared_ptr<const DataSet>& data, Settings settings,
                             const Focus& focus, const std::stop_token& stop);
/// Empty unless the simulations of these classes' curves will take a minute or more. Each is paired with
/// itself, or with all.
enum class Partners { Itself, All };
QString lengthNotice(const Scope& scope, std::span<const Label> classes, const Settings& settings,
                     Partners partners);

} // namespace sympatry
