"""What is printed around a drawing: captions, running text, booklets, and sheets of paper."""
