#pragma once

namespace credence {

// Long work reports the share that is done, from 0 to 1. A host may listen; no result depends on it.
using ProgressListener = void (*)(double done);

inline ProgressListener progressListener = nullptr;

inline void reportProgress(double done) {
  if (progressListener != nullptr) progressListener(done);
}

}  // namespace credence
