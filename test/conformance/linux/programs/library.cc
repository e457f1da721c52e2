// Threads, condition variables, exceptions and std::filesystem, in the working folder.
#include <condition_variable>
#include <filesystem>
#include <fstream>
#include <future>
#include <iostream>
#include <mutex>
#include <thread>
#include <vector>

namespace fs = std::filesystem;

thread_local long own = 0;

static void takeTurns() {
  std::mutex lock;
  std::condition_variable changed;
  int turn = 0;
  std::vector<std::thread> threads;
  for (int id = 3; id >= 0; id--) {
    threads.emplace_back([&, id] {
      for (int n = 0; n < 200000; n++) own += n % (id + 2);
      std::unique_lock held(lock);
      changed.wait(held, [&] { return turn == id; });
      std::cout << "thread " << id << ": " << own << "\n";
      turn++;
      changed.notify_all();
    });
  }
  for (auto &thread : threads) thread.join();
  std::unique_lock held(lock);
  std::cout << changed.wait_for(held, std::chrono::milliseconds(5), [] { return false; }) << "\n";
}

static void useFiles() {
  fs::create_directories("a/b");
  std::ofstream("a/b/first") << "some text\n";
  fs::copy_file("a/b/first", "a/second");
  fs::create_symlink("b/first", "a/link");
  fs::rename("a/second", "a/b/third");
  std::cout << std::ifstream("a/link").rdbuf() << fs::file_size("a/b/third") << " "
            << fs::canonical("a/link").lexically_relative(fs::current_path()) << " "
            << std::distance(fs::recursive_directory_iterator("a"), {}) << " "
            << fs::remove_all("a") << "\n";
  std::cout << fs::file_size("a");
}

int main() {
  takeTurns();
  try {
    std::async(std::launch::async, useFiles).get();
  } catch (const fs::filesystem_error &error) {
    std::cout << error.what() << "\n";
  }
}
