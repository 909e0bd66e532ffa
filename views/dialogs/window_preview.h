#pragma once

#include "model/background.h"
#include "model/data/data_set.h"

#include <QLabel>

namespace sympatry {

class Window;

/// The points with an outline over them, drawn off the GUI thread.
class WindowPreview : public QLabel {
public:
    WindowPreview();

    /// `make` may be slow. If it throws, its message takes the picture's place.
    void preview(const std::shared_ptr<const DataSet>& data,
                 const std::function<std::shared_ptr<const Window>()>& make);

private:
    BackgroundTask m_drawing;
};

} // namespace sympatry
