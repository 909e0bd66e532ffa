#pragma once

#include "views/export/exportable.h"

#include <QObject>

#include <optional>
#include <vector>

class QWidget;

namespace sympatry {

/// One kind of analysis in the window: a pane beside the map, and a wide one below both.
class Page : public QObject {
    Q_OBJECT

public:
    using QObject::QObject;

    virtual QWidget* side() const = 0;
    virtual QWidget* bottom() const = 0;
    /// Which of the two panes gets the whole window when the page is enlarged.
    virtual QWidget* mainPane() const { return bottom(); }
    virtual std::vector<Exportable> exportables() const = 0;

signals:
    /// The pointer is over this distance in a plot.
    void distanceHovered(std::optional<double> distance);
};

} // namespace sympatry
