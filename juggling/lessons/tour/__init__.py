"""The guided tour, a module for each chapter."""
