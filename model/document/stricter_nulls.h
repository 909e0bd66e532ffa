#pragma once

#include "model/run/analysis.h"
#include "model/run/runner.h"

#include <map>

namespace sympatry {

/// Tries a finding between two classes again under stricter null models, one after another.
class StricterNulls : public QObject {
    Q_OBJECT

public:
    StricterNulls();

    /// `result` is the analysis's complete result for these settings. With null, nothing is tried.
    void follow(const Analysis* analysis, std::shared_ptr<const Result> result,
                std::shared_ptr<const DataSet> data, const Settings& settings);
    void stop() { m_runner.stop(); }
    /// Starts again what was stopped.
    void resume();
    const Runner& runner() const { return m_runner; }

    /// The verdict of the result that is followed, with how it holds up.
    QString appendedTo(QString verdict) const;

signals:
    void changed();

private:
    Finding finding() const;
    std::vector<NullKind> applicable() const;
    void startNext();
    void takeResult();

    const Analysis* m_analysis = nullptr;
    std::shared_ptr<const Result> m_result;
    std::shared_ptr<const DataSet> m_data;
    Settings m_settings;
    /// Null for one that could not be run.
    std::map<NullKind, std::shared_ptr<const Result>> m_tried;
    NullKind m_running = NullKind::ToroidalShift;
    Runner m_runner;
};

} // namespace sympatry
