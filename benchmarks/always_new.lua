-- Reads one work package under a host name that was never used, so that neither the answer nor any
-- part of it is remembered.
local run, count = os.time(), 0

function request()
  count = count + 1
  wrk.headers["Host"] = "run-" .. run .. "-" .. count .. ".localhost"
  return wrk.format()
end
