#pragma once

#include "model/run/result.h"

#include <QWidget>

namespace sympatry {

/// A button for each step that a result suggests.
class FollowUpBar : public QWidget {
    Q_OBJECT

public:
    explicit FollowUpBar(Qt::Orientation orientation = Qt::Horizontal);

    void offer(std::vector<FollowUp> steps);

signals:
    void chosen(const sympatry::FollowUp& step);

private:
    std::vector<FollowUp> m_steps;
};

} // namespace sympatry
