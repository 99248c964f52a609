exception Error = Host_error
