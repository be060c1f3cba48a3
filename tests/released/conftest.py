# Each plugin's own tests run apart, with the plugin installed: see test_plugins.py.
collect_ignore_glob = ["*/plugins"]
